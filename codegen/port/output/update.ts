import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { displayPath, explainFailure, UserError } from "../../files/userError";
import type { OutputFile } from "../../files/writeFiles";
import { fingerprint, type Json, jsonText, type Manifest, MANIFEST_PATH, readJson, readManifest } from "./manifest";
import { mergeJson } from "./mergeJson";
import { PROJECT_FILES } from "./testFiles";

/** What must change in the output folder. Paths are relative to it. */
export interface Update {
  readonly writes: readonly OutputFile[];
  readonly removals: readonly string[];
  /** Files that the user edited, and that stay as they are. */
  readonly kept: readonly string[];
  /** The name that the package had, if it gets another. */
  readonly formerName?: string;
}

/** Compares the new output, the last one and what is on the disk. Refuses if an edit would be lost. */
export function planUpdate(
  outDir: string,
  files: readonly OutputFile[],
  packageJsonFiles: Record<string, Json>,
): Update {
  const last = readManifest(outDir);
  const onDisk = (path: string): Buffer | undefined => {
    const place = join(outDir, path);
    return existsSync(place) ? explainFailure("read", place, () => readFileSync(place)) : undefined;
  };
  const [writes, removals, kept, conflicts]: [OutputFile[], string[], string[], string[]] = [[], [], [], []];
  const fingerprints = new Map<string, string>();
  for (const file of [...files].sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const bytes = onDisk(file.path);
    const [present, wanted] = [bytes && fingerprint(bytes), fingerprint(file.content)];
    fingerprints.set(file.path, wanted);
    if (present === wanted) {
      // To a test that reads the file, its line ends are data.
      if (file.path.startsWith(`${PROJECT_FILES}/`) && !bytes!.equals(Buffer.from(file.content))) writes.push(file);
    } else if (present === undefined || present === last.files[file.path]) writes.push(file);
    else (wanted === last.files[file.path] ? kept : conflicts).push(file.path);
  }
  for (const [path, written] of Object.entries(last.files)) {
    const bytes = fingerprints.has(path) ? undefined : onDisk(path);
    if (bytes) (fingerprint(bytes) === written ? removals : kept).push(path);
  }

  const writeJson = (path: string, value: unknown): void => {
    const [bytes, content] = [onDisk(path), jsonText(value)];
    if (!bytes || fingerprint(bytes) !== fingerprint(content)) writes.push({ path, content });
  };
  let formerName: string | undefined;
  for (const path of Object.keys({ ...packageJsonFiles, ...last.packageJsonFiles })) {
    const [before, wanted] = [last.packageJsonFiles[path], packageJsonFiles[path]];
    const present = existsSync(join(outDir, path)) ? readJson(join(outDir, path)) : undefined;
    if (!wanted) {
      if (present) (isDeepStrictEqual(present, before) ? removals : kept).push(path);
      continue;
    }
    const merged = mergeJson(present && before, present, wanted);
    conflicts.push(...merged.conflicts.map((key) => `${path} ${key}`));
    kept.push(...merged.kept.map((key) => `${path} ${key}`));
    if (path === "package.json" && present?.name !== (merged.value as Json).name) formerName = present?.name as string;
    if (!isDeepStrictEqual(merged.value, present)) writeJson(path, merged.value);
  }
  if (conflicts.length > 0) throw conflictError(outDir, conflicts);
  const manifest: Manifest = { format: 2, packageJsonFiles, files: Object.fromEntries(fingerprints) };
  writeJson(MANIFEST_PATH, manifest);
  return { writes, removals, kept, formerName };
}

function conflictError(outDir: string, conflicts: readonly string[]): UserError {
  return new UserError(
    `porting would overwrite what you wrote in ${displayPath(outDir)}, so nothing was written:\n  ${conflicts.join("\n  ")}`,
    "The Java or javashim has changed since the last port. Move these files aside, port again, and merge. An edit made in a copy of the Java class, under --replace, lasts.",
  );
}
