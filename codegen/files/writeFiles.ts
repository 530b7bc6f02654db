import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { holdingSignals } from "./signals";
import { displayPath, explainFailure, UserError } from "./userError";

export interface OutputFile {
  readonly path: string;
  /** Text is stored as UTF-8. */
  readonly content: string | Uint8Array;
}

const DRAFT_NAME = /^\.javashim-(\d+)-\d+\.tmp$/;

/**
 * Writes every file to a draft beside it, then renames the drafts. So a full disk changes no file, and a kill
 * leaves each one whole. Modes and symbolic links are kept, and a file that would not change is not touched.
 * Returns the paths that changed.
 */
export function writeFiles(files: readonly OutputFile[]): string[] {
  const drafts: { path: string; draft: string; target: string }[] = [];
  const folders = new Set<string>();
  const madeFolders: string[] = [];
  holdingSignals(() => {
    try {
      for (const { path, content } of files) {
        explainFailure("write", path, () => {
          const target = realPathOf(path);
          const bytes = Buffer.from(content);
          const old = fs.statSync(target, { throwIfNoEntry: false });
          if (old && !old.isFile())
            throw new UserError(`${displayPath(path)} is not a file`, "Move it out of the way.");
          if (old?.size === bytes.length && bytes.equals(fs.readFileSync(target))) return;
          if (old) fs.accessSync(target, fs.constants.W_OK);
          const folder = dirname(target);
          if (!folders.has(folder)) prepareFolder(folder, madeFolders);
          folders.add(folder);
          const draft = join(folder, `.javashim-${process.pid}-${drafts.length}.tmp`);
          drafts.push({ path, draft, target });
          writeDraft(draft, bytes, old);
        });
      }
      for (const { path, draft, target } of drafts) explainFailure("write", path, () => fs.renameSync(draft, target));
    } catch (error) {
      for (const { draft } of drafts) fs.rmSync(draft, { force: true });
      for (const folder of madeFolders.reverse()) if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
      throw error;
    }
  });
  return drafts.map(({ path }) => path);
}

/** Where a path leads through symbolic links, also when its last parts do not exist yet. */
export function realPathOf(path: string): string {
  const absolute = resolve(path);
  return fs.existsSync(absolute) || dirname(absolute) === absolute
    ? fs.realpathSync.native(absolute)
    : join(realPathOf(dirname(absolute)), basename(absolute));
}

function prepareFolder(folder: string, madeFolders: string[]): void {
  if (fs.existsSync(folder)) return removeAbandonedDrafts(folder);
  if (!fs.existsSync(dirname(folder))) prepareFolder(dirname(folder), madeFolders);
  fs.mkdirSync(folder, { recursive: true });
  madeFolders.push(folder);
}

/** A process that was killed outright could not remove its drafts. */
function removeAbandonedDrafts(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const pid = Number(DRAFT_NAME.exec(name)?.[1]);
    if (pid && (pid === process.pid || !isRunning(pid))) fs.rmSync(join(folder, name), { force: true });
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function writeDraft(path: string, bytes: Buffer, old: fs.Stats | undefined): void {
  const descriptor = fs.openSync(path, "wx", old?.mode);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (!old) return;
    if (process.getuid?.() === 0) fs.fchownSync(descriptor, old.uid, old.gid);
    fs.fchmodSync(descriptor, old.mode);
    // The new bytes must be on the disk before the rename gives up the old ones.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
