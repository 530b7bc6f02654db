import { once } from "node:events";
import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { type FSWatcher, watch } from "chokidar";
import { isInPackage, isTypeScript, isWithin, kindOf, walk } from "../files/findFiles";
import { packageRoot } from "../files/packagePaths";
import { isUserError, UserError } from "../files/userError";
import { realPathOf } from "../files/writeFiles";
import type { LiveWorkspace } from "../pass/liveWorkspace";

export interface WatchedJob {
  readonly operands: readonly string[];
  readonly outDir?: string;
  /** Missing until the job has started well. */
  readonly workspace?: LiveWorkspace;
  run(): unknown;
}

// An editor saves in several steps, and chokidar drops a file's further changes for 50 ms.
const SETTLE_MS = 75;

/** Runs a job now and after every change. Ends only when the job cannot start or be watched, or on a bug. */
export async function watchFiles(job: WatchedJob): Promise<never> {
  let watcher: FSWatcher | undefined;
  let watched = "";
  let hasChanged: boolean;

  /** Returns whether the folders to watch are others than before. */
  const subscribe = async (): Promise<boolean> => {
    const folders = foldersOf(job);
    const wanted = [...folders].map(identityOf).join("\0");
    if (watched === wanted) return false;
    watched = wanted;
    // First, since chokidar would hand the new watcher what the old one holds of a folder that is gone.
    await watcher?.close();
    watcher = watcherOf(folders, job).on("all", () => (hasChanged = true));
    await next(watcher, "ready");
    return true;
  };

  try {
    for (let isFirst = true; ; isFirst = false) {
      await subscribe();
      hasChanged = false;
      runReporting(job);
      // A file in a folder that was not watched yet may have changed meanwhile.
      const isStale = (await subscribe()) && job.workspace?.isStale();
      if (isFirst) process.stderr.write("Watching for changes.\n");
      if (!isStale && !hasChanged) await next(watcher!, "all");
      await setTimeout(SETTLE_MS);
    }
  } finally {
    await watcher?.close();
  }
}

/** A folder that is deleted and made again is another, of which the old one's watcher hears nothing. */
function identityOf(folder: string): string {
  const stats = kindOf(folder) && statSync(folder, { throwIfNoEntry: false });
  // Inode numbers are used again, and not every file system keeps the time of birth.
  return stats ? `${folder} ${stats.ino} ${stats.birthtimeMs || stats.ctimeMs}` : folder;
}

/** Watches the folders, and in them the sources, the configuration and the folders that come. */
function watcherOf(folders: ReadonlySet<string>, job: WatchedJob): FSWatcher {
  const ignored = (path: string): boolean => {
    if (folders.has(path)) return false;
    if (!folders.has(dirname(path)) || basename(path).startsWith(".") || isOutput(job, path)) return true;
    return kindOf(path) === "file" && !isTypeScript(path) && !/\.(json|[cm]?jsx?)$/.test(path);
  };
  return watch(
    [...folders].filter((folder) => folder === dirname(folder) || !folders.has(dirname(folder))),
    { ignored: (path) => ignored(resolve(path)), ignoreInitial: true, ignorePermissionErrors: true },
  );
}

function next(watcher: FSWatcher, event: "ready" | "all"): Promise<unknown> {
  return once(watcher, event).catch(({ message }: Error) => {
    throw new UserError(`cannot watch for changes: ${message}`, "Mend that, or run the command without --watch.");
  });
}

function runReporting(job: WatchedJob): void {
  try {
    job.run();
  } catch (error) {
    if (!isUserError(error) || !job.workspace) throw error;
    process.stderr.write(`javashim: ${error.message}\n`);
  }
}

function isOutput({ outDir, operands }: WatchedJob, path: string): boolean {
  if (!outDir || operands.some((operand) => isWithin(resolve(outDir), resolve(operand)))) return false;
  return isWithin(resolve(outDir), path);
}

function foldersOf({ operands, workspace, outDir }: WatchedJob): Set<string> {
  const roots =
    operands.length > 0 ? operands : (workspace?.projects.withReferences().map(({ path }) => dirname(path)) ?? []);
  const below = roots.flatMap((root) =>
    kindOf(root) === "folder" ? walk(resolve(root), outDir ? [outDir] : []).folders : [],
  );
  const read = workspace?.stamps.files.filter(
    (path) => !isInPackage(path) && !isWithin(resolve(packageRoot, "dist"), path),
  );
  // An edit to the target of a link shows only in the target's folder.
  const files = [...roots, ...(read ?? [])].flatMap((path) => [resolve(path), realPathOf(path)]);
  return new Set([...below, ...files.map((path) => dirname(path))]);
}
