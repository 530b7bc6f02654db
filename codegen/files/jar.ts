import { readFileSync } from "node:fs";
import AdmZip from "adm-zip";
import { displayPath, explainFailure, UserError } from "./userError";

export const MAX_UNPACKED_BYTES = 512 * 2 ** 20;

/** The files of a jar by their names, each as a function that unpacks it. Nothing is written to the disk. */
export function readJar(path: string): Map<string, () => Buffer> {
  const bytes = explainFailure("read", path, () => readFileSync(path));
  const refuse = (problem: string, remedy = "Download the sources jar again."): UserError =>
    new UserError(`${displayPath(path)} ${problem}`, remedy);
  let entries: AdmZip.IZipEntry[];
  try {
    entries = new AdmZip(bytes).getEntries().filter(({ isDirectory }) => !isDirectory);
  } catch (error) {
    throw refuse(`is no readable jar (${(error as Error).message})`, "Name a folder, or a whole sources jar.");
  }
  // adm-zip unpacks no entry past its declared size, so the declared sizes bound the real ones.
  const size = entries.reduce((sum, { header }) => sum + Math.max(header.size, header.compressedSize), 0);
  if (size > MAX_UNPACKED_BYTES) {
    throw refuse(
      `unpacks to ${size} bytes, over the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB`,
      "If you trust it, unpack it yourself and name the folder.",
    );
  }
  return new Map(
    entries.map((entry) => {
      const name = entry.entryName.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
      if (/^[a-z]:/i.test(name) || name.split("/").some((part) => part === "" || part === "..")) {
        throw refuse(`has an entry that leads outside its folder: ${JSON.stringify(entry.entryName)}`);
      }
      const unpack = (): Buffer => {
        try {
          return entry.getData();
        } catch (error) {
          throw refuse(`has a damaged entry ${name} (${(error as Error).message})`);
        }
      };
      return [name, unpack];
    }),
  );
}
