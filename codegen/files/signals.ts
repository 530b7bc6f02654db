// Signals that must not end this process at once. Cleaning up after those that do is left to signal-exit.
import type { ChildProcess } from "node:child_process";
import { isatty } from "node:tty";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function listen(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, listener));
}

/** Leaves it to a child how to answer signals, as a shell does. Returns the function that undoes this. */
export function forwardSignals(child: ChildProcess): () => void {
  // A terminal sends Ctrl-C to the child as well.
  return listen((signal) => (signal === "SIGINT" && isatty(0)) || child.kill(signal));
}

/** Runs synchronous work to its end even if Ctrl-C arrives: a listener is only called after it. */
export function holdingSignals(work: () => void): void {
  const release = listen((signal) => {
    release();
    process.kill(process.pid, signal);
  });
  try {
    work();
  } finally {
    // A pending signal is delivered in the loop's poll phase, which lies between two turns of setImmediate.
    setImmediate(() => setImmediate(release));
  }
}
