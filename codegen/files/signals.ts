import type { ChildProcess } from "node:child_process";
import { isatty } from "node:tty";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Calls `cleanUp` when the process is told to stop, then lets it stop. Returns the function that undoes this. */
export function beforeStopping(cleanUp: (signal: NodeJS.Signals) => void): () => void {
  const release = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, listener));
  const listener = (signal: NodeJS.Signals): void => {
    release();
    cleanUp(signal);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return release;
}

/** Leaves it to a child how to answer signals, as a shell does. Returns the function that undoes this. */
export function forwardSignals(child: ChildProcess): () => void {
  // A terminal sends Ctrl-C to the child as well.
  const forward = (signal: NodeJS.Signals): unknown => (signal === "SIGINT" && isatty(0)) || child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, forward));
}

/** Runs synchronous work to its end even if Ctrl-C arrives: a listener is only called after it. */
export function holdingSignals(work: () => void): void {
  const release = beforeStopping(() => undefined);
  try {
    work();
  } finally {
    // A pending signal is delivered in the loop's poll phase, which lies between two turns of setImmediate.
    setImmediate(() => setImmediate(release));
  }
}
