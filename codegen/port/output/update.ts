import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { displayPath, explainFailure, UserError } from "../../files/userError";
import type { OutputFile } from "../../files/writeFiles";
import { fingerprint, type Json, jsonText, type Manifest, MANIFEST_PATH, readJson, readManifest } from "./manifest";

/** What must change in the output folder. Paths are relative to it. */
export interface Update {
  readonly writes: readonly OutputFile[];
  readonly removals: readonly string[];
  /** Files that the user edited, and that stay as they are. */
  readonly kept: readonly string[];
}

/** Compares the new output, the last one and what is on the disk. Refuses if an edit would be lost. */
export function planUpdate(outDir: string, files: readonly OutputFile[], packageJson: Json): Update {
  const last = readManifest(outDir);
  const onDisk = (path: string): string | undefined => {
    const place = join(outDir, path);
    return existsSync(place) ? fingerprint(explainFailure("read", place, () => readFileSync(place))) : undefined;
  };
  const [writes, removals, kept, conflicts]: [OutputFile[], string[], string[], string[]] = [[], [], [], []];
  const fingerprints = new Map<string, string>();
  for (const file of [...files].sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const [present, wanted] = [onDisk(file.path), fingerprint(file.content)];
    fingerprints.set(file.path, wanted);
    if (present === wanted) continue;
    if (present === undefined || present === last.files[file.path]) writes.push(file);
    else (wanted === last.files[file.path] ? kept : conflicts).push(file.path);
  }
  for (const [path, written] of Object.entries(last.files)) {
    const present = fingerprints.has(path) ? undefined : onDisk(path);
    if (present !== undefined) (present === written ? removals : kept).push(path);
  }

  const packagePath = join(outDir, "package.json");
  const merged = existsSync(packagePath)
    ? merge(last.packageJson, readJson(packagePath), packageJson, "package.json", conflicts)
    : packageJson;
  if (conflicts.length > 0) throw conflictError(outDir, conflicts);
  const manifest: Manifest = { format: 1, packageJson, files: Object.fromEntries(fingerprints) };
  const ours = [
    { path: "package.json", content: jsonText(merged) },
    { path: MANIFEST_PATH, content: jsonText(manifest) },
  ];
  writes.push(...ours.filter(({ path, content }) => onDisk(path) !== fingerprint(content)));
  return { writes, removals, kept };
}

/** package.json is the user's to edit too, so it is merged key by key. */
function merge(last: unknown, present: unknown, wanted: unknown, place: string, conflicts: string[]): unknown {
  if (isDeepStrictEqual(wanted, last) || isDeepStrictEqual(wanted, present)) return present;
  if (isDeepStrictEqual(present, last)) return wanted;
  if (!isObject(present) || !isObject(wanted)) return void conflicts.push(place);
  const before = isObject(last) ? last : {};
  return Object.fromEntries(
    Object.keys({ ...present, ...wanted }).map((key) => [
      key,
      merge(before[key], present[key], wanted[key], `${place} "${key}"`, conflicts),
    ]),
  );
}

function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function conflictError(outDir: string, conflicts: readonly string[]): UserError {
  return new UserError(
    `porting would overwrite what you wrote in ${displayPath(outDir)}, so nothing was written:\n  ${conflicts.join("\n  ")}`,
    "The Java or javashim has changed since the last port. Move these files aside, port again, and merge. An edit made in a copy of the Java class, under --replace, lasts.",
  );
}
