// Lets one port at a time change an output folder. Each process that wants to leaves a file that names it.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { kindOf } from "../../files/findFiles";
import { displayPath, explainFailure, UserError } from "../../files/userError";
import { isRunning } from "../../files/writeFiles";
import { STATE_FOLDER } from "./manifest";

const PATIENCE_MS = 60_000;
const HOST = encodeURIComponent(hostname());

export async function withLock<T>(outDir: string, work: () => Promise<T>, patience = PATIENCE_MS): Promise<T> {
  const deadline = Date.now() + patience;
  try {
    for (;;) {
      hold(outDir, process.pid);
      const [other] = otherHolders(outDir);
      if (!other) return await work();
      // Two that come at once both step back, for different times.
      release(outDir, process.pid);
      if (Date.now() >= deadline) {
        throw new UserError(
          `another port is writing ${displayPath(outDir)}, so nothing was written`,
          `Port again when it has ended. If none is running, remove ${displayPath(other)}.`,
        );
      }
      await setTimeout(50 + Math.random() * 200);
    }
  } finally {
    release(outDir, process.pid);
  }
}

/** The holder of the lock may share it with a process of its own. */
export function hold(outDir: string, pid: number): void {
  explainFailure("write", outDir, () => {
    mkdirSync(join(outDir, STATE_FOLDER), { recursive: true });
    writeFileSync(lockPath(outDir, pid), "");
  });
}

export function release(outDir: string, pid: number): void {
  if (kindOf(lockPath(outDir, pid))) rmSync(lockPath(outDir, pid), { force: true });
}

function lockPath(outDir: string, pid: number): string {
  return join(outDir, STATE_FOLDER, `lock-${pid}-${HOST}`);
}

/** Clears away the files of processes that have died. Whether one on another machine has cannot be known. */
function otherHolders(outDir: string): string[] {
  return readdirSync(join(outDir, STATE_FOLDER)).flatMap((name) => {
    const [, pid, host] = /^lock-(\d+)-(.*)$/.exec(name) ?? [];
    if (!pid || (host === HOST && Number(pid) === process.pid)) return [];
    if (host !== HOST || isRunning(Number(pid))) return [join(outDir, STATE_FOLDER, name)];
    release(outDir, Number(pid));
    return [];
  });
}
