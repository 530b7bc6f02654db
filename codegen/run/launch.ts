// Starts the process of a program. Nothing here needs the compiler.
import { type ChildProcess, fork } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { childScript, packageRoot } from "../files/packagePaths";
import { forwardSignals } from "../files/signals";
import type { Loading, Manifest } from "./manifest";
import { statusOf } from "./outcome";

/** Runs a program on our own stdin, stdout and stderr, and gives its exit status. */
export function runManifest(manifest: Manifest, args: readonly string[]): Promise<number> {
  return runIn(launch(manifest, args, "inherit"), manifest);
}

/** Gives a waiting process its program, and gives its exit status. */
export function runIn(child: ChildProcess, manifest: Manifest): Promise<number> {
  // A process that ends before it has read the program says so by its status.
  child.send(manifest, () => undefined);
  return statusOf(child).finally(forwardSignals(child));
}

/** Starts a process that waits to be sent its program, and ends if it is disconnected instead. */
export function launch(
  { options, jreeUrl }: Omit<Loading, "modules">,
  args: readonly string[],
  stdio: "inherit" | "pipe",
  timeout?: number,
): ChildProcess {
  const inherited: Loading = { options, jreeUrl, modules: {} };
  const preload = `${pathToFileURL(childScript("preload")).href}?${encodeURIComponent(JSON.stringify(inherited))}`;
  return fork(childScript("launcher"), args, {
    execArgv: ["--enable-source-maps", ...stackFlags(), "--import", preload],
    stdio: [stdio, stdio, stdio, "ipc"],
    // What a captured program prints must not depend on the terminal, time zone or locale of whoever runs it.
    env: stdio === "pipe" ? { ...process.env, FORCE_COLOR: undefined, TZ: "UTC", LC_ALL: "C.UTF-8" } : process.env,
    timeout,
    killSignal: "SIGKILL",
  });
}

/** The URL of jree, if it is installed where a program can use it. */
export function locateJree(entry: string): string | undefined {
  try {
    const path = resolve(entry);
    return pathToFileURL(createRequire(path).resolve("jree", { paths: [dirname(path), packageRoot, process.cwd()] }))
      .href;
  } catch {
    // Should the program import it, Node says that it is missing.
    return undefined;
  }
}

const STACK_KIB = 3900;

/** Node's own stack holds fewer calls than the JVM's. One past the system's limit would crash in place of throwing. */
export function stackFlags(): string[] {
  const report = process.report.getReport() as { userLimits?: Record<string, { soft: number | "unlimited" }> };
  // Windows has none to ask for, and gives 1 MB.
  const limit = report.userLimits?.stack_size_bytes?.soft;
  if (limit === undefined) return [];
  return [`--stack-size=${limit === "unlimited" ? STACK_KIB : Math.min(STACK_KIB, Math.floor(limit / 1024 / 2))}`];
}
