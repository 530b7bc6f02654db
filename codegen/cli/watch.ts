import { type FSWatcher, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { isInPackage, isTypeScript, isWithin, kindOf, walk } from "../files/findFiles";
import { packageRoot } from "../files/packagePaths";
import { isUserError } from "../files/userError";
import type { LowerJob } from "./lower";

// An editor saves in several steps.
const SETTLE_MS = 20;

/** Runs a job now and after every change. Ends only when the job cannot start, or on a bug. */
export function watchFiles(job: LowerJob): Promise<never> {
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
          if (isGone || kindOf(path) === "folder" || isTypeScript(path) || path.endsWith(".json")) schedule();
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

function runReporting(job: LowerJob): void {
  try {
    job.run();
  } catch (error) {
    if (!isUserError(error) || !job.workspace) throw error;
    process.stderr.write(`javashim: ${error.message}\n`);
  }
}

function isOutput({ settings: { outDir }, operands }: LowerJob, path: string): boolean {
  if (!outDir || operands.some((operand) => isWithin(resolve(outDir), resolve(operand)))) return false;
  return isWithin(resolve(outDir), path);
}

function foldersOf({ operands, workspace, settings: { outDir } }: LowerJob): Set<string> {
  const roots = operands.length > 0 ? operands : workspace?.tsconfig ? [dirname(workspace.tsconfig.path)] : [];
  const below = roots.flatMap((root) =>
    kindOf(root) === "folder" ? walk(resolve(root), outDir ? [outDir] : []).folders : [],
  );
  const read = workspace?.knownFiles.filter(
    (path) => !isInPackage(path) && !isWithin(resolve(packageRoot, "dist"), path),
  );
  return new Set([...below, ...[...roots, ...(read ?? [])].map((path) => dirname(resolve(path)))]);
}
