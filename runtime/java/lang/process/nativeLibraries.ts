// No native library can be loaded. Java has an error for that, on which libraries fall back to code of their own.
import { UnsatisfiedLinkError } from "../errors";
import { hostProcess } from "../host";
import { nonNull } from "../nonNull";

/** @throws UnsatisfiedLinkError always. */
export function load(path: string | null): void {
  const isAbsolute = nonNull(path).startsWith("/");
  throw new UnsatisfiedLinkError(
    `${isAbsolute ? "Can't load library" : "Expecting an absolute path of the library"}: ${path}`,
  );
}

/** @throws UnsatisfiedLinkError always. */
export function loadLibrary(name: string | null): void {
  throw new UnsatisfiedLinkError(`no ${nonNull(name)} in java.library.path: `);
}

/** The name that the library's file has on this system. */
export function mapLibraryName(name: string | null): string {
  const { platform } = hostProcess();
  return platform === "win32"
    ? `${nonNull(name)}.dll`
    : `lib${nonNull(name)}.${platform === "darwin" ? "dylib" : "so"}`;
}
