import type { ChildProcess } from "node:child_process";
import { constants } from "node:os";
import { onExit } from "signal-exit";

/** What a process did. */
export interface Outcome {
  readonly stdout: string;
  readonly stderr: string;
  /** 128 plus the signal's number if one ended it, as in a shell. */
  readonly status: number;
}

/** Waits for a process, which stops when we are stopped, and collects what it prints. */
export function outcomeOf(child: ChildProcess, input?: string | Uint8Array): Promise<Outcome> {
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  child.stdout?.on("data", (chunk: Buffer) => stdout.push(chunk));
  child.stderr?.on("data", (chunk: Buffer) => stderr.push(chunk));
  // A program need not read its input.
  child.stdin?.on("error", () => undefined).end(input);
  const release = onExit((_status, signal) => void child.kill(signal ?? "SIGTERM"));
  const ended = (stream: NodeJS.ReadableStream | null): Promise<void> | null =>
    stream && new Promise((resolve) => stream.on("close", resolve));
  return Promise.all([statusOf(child), ended(child.stdout), ended(child.stderr)])
    .then(([status]) => ({
      stdout: Buffer.concat(stdout).toString(),
      stderr: Buffer.concat(stderr).toString(),
      status,
    }))
    .finally(release);
}

export function statusOf(child: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const settle = (): void => resolve(child.exitCode ?? 128 + constants.signals[child.signalCode!]);
    if (child.pid !== undefined && (child.exitCode !== null || child.signalCode)) settle();
    child.on("error", reject).on("exit", settle);
  });
}
