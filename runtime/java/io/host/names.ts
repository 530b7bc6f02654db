// File names, by the rules of POSIX.
import { systemProperties } from "../../../systemProperties";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { hostProcess } from "../../lang/host";
import { nodeProcess } from "./fileSystem";

/** Without repeated or trailing slashes. */
export function tidyName(name: string): string {
  return name.replace(/\/{2,}/g, "/").replace(/(?<=.)\/$/s, "");
}

export function absoluteName(name: string): string {
  if (hostProcess().platform === "win32")
    throw new UnsupportedOperationException("Absolute names need a POSIX system.");
  return name.startsWith("/") ? name : tidyName(`${nodeProcess().cwd()}/${name}`);
}

export function partsOfName(name: string): string[] {
  return name.split("/").filter((part) => part !== "");
}

/** Without `.`, and without `..` where a name before it can go too. */
export function normalName(name: string): string {
  const root = name.startsWith("/") ? "/" : "";
  const kept: string[] = [];
  for (const part of partsOfName(name)) {
    if (part === ".." && (kept.length > 0 ? kept.at(-1) !== ".." : root)) kept.pop();
    else if (part !== ".") kept.push(part);
  }
  return root + kept.join("/");
}

export function temporaryFolder(): string {
  const { platform, env } = hostProcess();
  // On Linux, the JVM ignores the environment.
  const ofUser = platform === "win32" ? env?.TEMP : platform === "darwin" ? env?.TMPDIR : undefined;
  return systemProperties.get("java.io.tmpdir") ?? ofUser ?? "/tmp";
}

/** A name that no one can guess. */
export function temporaryName(prefix: string, suffix: string): string {
  return prefix + crypto.getRandomValues(new BigUint64Array(1))[0] + suffix;
}
