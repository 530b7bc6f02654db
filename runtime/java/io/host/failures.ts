import { Throwable } from "../../lang/Throwable";
import { IOException } from "../exceptions";
import { fileSystem, type HostFileSystem, type HostStats } from "./fileSystem";

/** The C library's words, which the JVM passes on, where Node's differ by more than a capital. */
const reasons: Partial<Record<string, string>> = {
  EISDIR: "Is a directory",
  EEXIST: "File exists",
  ELOOP: "Too many levels of symbolic links",
  ENAMETOOLONG: "File name too long",
  EIO: "Input/output error",
  EXDEV: "Invalid cross-device link",
  EBUSY: "Device or resource busy",
  ESPIPE: "Illegal seek",
};

/** A failed system call. */
export interface Failure {
  readonly code: string;
  readonly reason: string;
}

/** Runs calls of `node:fs`. If one fails, the result is what `recover` returns or throws. */
export function attempt<T>(calls: (fs: HostFileSystem) => T, recover: (failure: Failure) => T): T {
  const fs = fileSystem();
  try {
    return calls(fs);
  } catch (thrown) {
    const { code, message } = thrown as { code?: unknown; message: string };
    if (typeof code !== "string" || thrown instanceof Throwable) throw thrown;
    const words = /^\w+: ([^,]+)/.exec(message)?.[1] ?? "invalid file path";
    return recover({ code, reason: reasons[code] ?? words[0].toUpperCase() + words.slice(1) });
  }
}

export function orIOException<T>(calls: (fs: HostFileSystem) => T): T {
  return attempt(calls, ({ reason }) => {
    throw new IOException(reason);
  });
}

export function succeeds(calls: (fs: HostFileSystem) => unknown): boolean {
  return attempt(
    (fs) => calls(fs) !== false,
    () => false,
  );
}

/** Undefined if the file cannot be looked at. */
export function statsOf(path: string, followsLinks = true): HostStats | undefined {
  return attempt<HostStats | undefined>(
    (fs) => (followsLinks ? fs.statSync(path) : fs.lstatSync(path)),
    () => undefined,
  );
}
