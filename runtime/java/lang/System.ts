// `java.lang.System`, as a module so that a bundle holds only the members it uses.
import type { int, long, Reference } from "../../primitives";
import { identityHash } from "../../reference";
import { systemProperties } from "../../systemProperties";
import { BasePrintStream } from "../io/BasePrintStream";
import { fileSystemIfAny } from "../io/host/fileSystem";
import { absoluteName, temporaryFolder } from "../io/host/names";
import type { InputStream } from "../io/InputStream";
import type { PrintStream } from "../io/PrintStream";
import { StandardInput } from "../io/StandardInput";
import { StandardStream } from "../io/StandardStream";
import { UnsupportedOperationException } from "./exceptions";
import { hostProcess } from "./host";
import { nonNull } from "./nonNull";
import { hashCode } from "./strings/equality";
import { IllegalArgumentException, NullPointerException, printTracesTo } from "./Throwable";

export { arraycopy } from "./arraycopy";

function checkKey(key: string | null): asserts key is string {
  if (key === null) throw new NullPointerException("key can't be null");
  if (key === "") throw new IllegalArgumentException("key can't be empty");
}

function standardProperty(key: string): string | undefined {
  const isWindows = hostProcess().platform === "win32";
  if (key === "java.io.tmpdir" && fileSystemIfAny()) return temporaryFolder();
  if (key === "user.dir" && fileSystemIfAny()) return absoluteName("");
  if (key === "line.separator") return "\n";
  if (key === "file.encoding") return "UTF-8";
  if (key === "file.separator") return isWindows ? "\\" : "/";
  if (key === "path.separator") return isWindows ? ";" : ":";
  return undefined;
}

/** The standard properties that `clearProperty` has removed. */
const cleared = /* @__PURE__ */ new Set<string>();

function knownProperty(key: string): string | undefined {
  return systemProperties.get(key) ?? (cleared.has(key) ? undefined : standardProperty(key));
}

/** Standard output, in UTF-8. In a browser, each finished line goes to `console.log`. */
export let out: PrintStream = /* @__PURE__ */ new BasePrintStream(/* @__PURE__ */ new StandardStream("stdout"));

/** Standard error, in UTF-8. In a browser, each finished line goes to `console.error`. */
export let err: PrintStream = /* @__PURE__ */ printTracesTo(
  /* @__PURE__ */ new BasePrintStream(/* @__PURE__ */ new StandardStream("stderr")),
);

/** Standard input. In a browser it is empty. */
let stdin: InputStream = /* @__PURE__ */ new StandardInput();
export { stdin as in };

/** Replaces `in`. */
export function setIn(stream: InputStream | null): void {
  stdin = stream!;
}

/** Replaces `out`. */
export function setOut(stream: PrintStream | null): void {
  out = stream!;
}

/** Replaces `err`. */
export function setErr(stream: PrintStream | null): void {
  err = printTracesTo(stream!);
}

/** Ends the process. A browser has none, so there it throws an error that is no `Throwable`. */
export function exit(status: int): void {
  hostProcess().exit?.(status);
  throw new Error(`System.exit(${status})`);
}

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

/** What `setProperty` set, a separator or `file.encoding`; for other keys of the application, the fallback. */
export function getProperty(key: string | null): string | null;
export function getProperty(key: string | null, fallback: string | null): string | null;
export function getProperty(key: string | null, fallback: string | null = null): string | null {
  checkKey(key);
  const value = knownProperty(key);
  // The JVM would give a value here, so null would be a wrong answer.
  if (value === undefined && !cleared.has(key) && /^(java|os|sun|user)\./.test(key)) {
    throw new UnsupportedOperationException(`The system property ${key} needs a JVM. Set it with setProperty.`);
  }
  return value ?? fallback;
}

/** Sets a property, and returns what it was set to before. */
export function setProperty(key: string | null, value: string | null): string | null {
  checkKey(key);
  const previous = knownProperty(key) ?? null;
  systemProperties.set(key, nonNull(value));
  return previous;
}

/** Undoes `setProperty`, and returns what the property was set to. */
export function clearProperty(key: string | null): string | null {
  const previous = setProperty(key, "");
  systemProperties.delete(key);
  cleared.add(key!);
  return previous;
}

/** An environment variable, or null. */
export function getenv(name: string | null): string | null {
  const value = hostProcess().env?.[nonNull(name)];
  return typeof value === "string" ? value : null;
}

/** Does nothing, which Java allows. */
export function gc(): void {}

/** Does nothing, as no object is ever finalized. */
export function runFinalization(): void {}
