// `java.lang.System`, as a module so that a bundle holds only the members it uses.
import type { int, long, Reference } from "../../primitives";
import { identityHash } from "../../reference";
import { hashCode } from "./strings/equality";

export { arraycopy } from "./arraycopy";
export { getenv, getenvAll } from "./process/environment";
export { load, loadLibrary, mapLibraryName } from "./process/nativeLibraries";
export { clearProperty, getProperty, setProperty } from "./process/properties";
export { getProperties, setProperties } from "./process/propertiesObject";
export { exit } from "./process/shutdown";
export { Logger } from "./process/SystemLogger";
export { err, in, out, setErr, setIn, setOut } from "./standardStreams";

/** Milliseconds since 1970. */
export function currentTimeMillis(): long {
  return BigInt(Date.now());
}

/** Nanoseconds from an arbitrary origin, on a clock that never goes back. */
export function nanoTime(): long {
  return BigInt(Math.round(performance.now() * 1e6));
}

/** LF, on every platform. */
export function lineSeparator(): string {
  return "\n";
}

/** The hash that `Object.hashCode` would give; 0 for null. Native strings have no identity, so equal ones agree. */
export function identityHashCode(value: Reference | null): int {
  if (typeof value === "string") return hashCode(value) & 0x7fffffff;
  return value ? identityHash(value) : 0;
}

/** Does nothing, which Java allows. */
export function gc(): void {}

/** Does nothing, as no object is ever finalized. */
export function runFinalization(): void {}

/** There is never one. */
export function getSecurityManager(): null {
  return null;
}
