import { type FSWatcher, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { isInPackage, isTypeScript, isWithin, kindOf, walk } from "../files/findFiles";
import { packageRoot } from "../files/packagePaths";
import { isUserError } from "../files/userError";
import { realPathOf } from "../files/writeFiles";
import type { LiveWorkspace } from "../pass/liveWorkspace";

export interface WatchedJob {
  readonly operands: readonly string[];
  readonly outDir?: string;
  /** Missing until the job has started well. */
  readonly workspace?: LiveWorkspace;
  run(): unknown;
}

// An editor saves in several steps.
const SETTLE_MS = 20;

/** Runs a job now and after every change. Ends only when the job cannot start, or on a bug. */
export function watchFiles(job: WatchedJob): Promise<never> {
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;

  return new Promise((_, reject) => {
    const schedule = (): void => {
      clearTimeout(timer);
      timer = setTimeout(round, SETTLE_MS);
    };

    // Folders are watched, not files, since saving often replaces the file. Returns whether any folder is new.
    const subscribe = (): boolean => {
      const before = watchers.size;
      for (const folder of foldersOf(job)) {
        if (watchers.has(folder) || kindOf(folder) !== "folder") continue;
        const watcher = watch(folder, (_event, name) => {
          const path = resolve(folder, name ?? "");
          const isGone = !kindOf(path);
          for (const [watched, other] of watchers) {
            if (isWithin(path, watched) && watchers.delete(watched)) other.close();
          }
          if (name?.startsWith(".") || isOutput(job, path)) return;
          if (isGone || kindOf(path) === "folder" || isTypeScript(path) || /\.(json|[cm]?jsx?)$/.test(path)) schedule();
        });
        watchers.set(folder, watcher.on("error", schedule));
      }
      return watchers.size > before;
    };

    const round = (): void => {
      try {
        subscribe();
        runReporting(job);
        // A file in a folder that was not watched yet may have changed meanwhile.
        if (subscribe() && job.workspace?.isStale()) schedule();
      } catch (error) {
        for (const watcher of watchers.values()) watcher.close();
        reject(error);
      }
    };

    round();
    if (job.workspace) process.stderr.write("Watching for changes.\n");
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
