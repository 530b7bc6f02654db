import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { isUtf8 } from "node:buffer";
import { displayPath, UserError } from "../../files/userError";

export const STATE_FOLDER = ".javashim";
export const MANIFEST_PATH = `${STATE_FOLDER}/port.json`;

export type Json = Readonly<Record<string, unknown>>;

/** What the last port wrote, by which the next tells its own files from the user's edits. */
export interface Manifest {
  readonly format: 2;
  /** The content of each package.json, by its path. */
  readonly packageJsonFiles: Readonly<Record<string, Json>>;
  /** The fingerprint of each file, by its path in the package. */
  readonly files: Readonly<Record<string, string>>;
}

/** Git may change the line ends of a text at checkout, which is no edit. */
export function fingerprint(content: string | Uint8Array): string {
  const isText = typeof content === "string" || isUtf8(content);
  const data = isText ? Buffer.from(content).toString().replaceAll("\r\n", "\n") : content;
  return createHash("sha256").update(data).digest("hex").slice(0, 20);
}

export function readManifest(outDir: string): Manifest {
  const path = join(outDir, MANIFEST_PATH);
  if (!existsSync(path)) return { format: 2, packageJsonFiles: {}, files: {} };
  const { format, files, packageJson, packageJsonFiles = { "package.json": packageJson } } = readJson(path);
  const isInside = (file: string): boolean => !isAbsolute(file) && !file.split(/[\\/]/).includes("..");
  const isSound = (table: unknown): boolean =>
    isObject(table) && Object.entries(table).every(([file, value]) => isInside(file) && value);
  // Format 1 had a single package.json.
  if ((format === 1 || format === 2) && isSound(files) && isSound(packageJsonFiles)) {
    return { format: 2, packageJsonFiles, files } as Manifest;
  }
  throw new UserError(
    `${displayPath(path)} is damaged, or was written by a later javashim`,
    "Restore it from version control, update javashim, or port into a new folder.",
  );
}

export function readJson(path: string): Json {
  try {
    return Object(JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new UserError(`${displayPath(path)} is not valid JSON: ${error.message}`, "Mend it, and port again.");
  }
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
