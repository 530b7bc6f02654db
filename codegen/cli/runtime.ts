import { join, resolve } from "node:path";
import { kindOf, listFolder, readBytes } from "../files/observe";
import { writeToOutDir } from "../files/outDir";
import { RUNTIME_DESCRIPTION, runtimePackageFiles } from "../files/runtimePackage";
import { displayPath, UserError } from "../files/userError";

/** `javashim runtime`. */
export function runtimeCommand(outDir: string): number {
  const shown = displayPath(resolve(outDir));
  const manifest = join(outDir, "package.json");
  const isOurs = kindOf(manifest) === "file" && readBytes(manifest).includes(RUNTIME_DESCRIPTION);
  if (!isOurs && kindOf(outDir) === "folder" && listFolder(outDir).length > 0) {
    throw new UserError(`${shown} holds other files`, "Name a new or empty folder.");
  }
  writeToOutDir(outDir, runtimePackageFiles(), []);
  process.stdout.write(`Wrote the package of the runtime into ${shown}.\n`);
  return 0;
}
