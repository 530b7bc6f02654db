import type { int, long, Reference } from "../../primitives";
import { identityHash } from "../../reference";
import { systemProperties } from "../../systemProperties";
import { PrintStream } from "../io/PrintStream";
import { StandardStream } from "../io/StandardStream";
import { arraycopy } from "./arraycopy";
import { UnsupportedOperationException } from "./exceptions";
import { hostProcess } from "./host";
import { nonNull } from "./nonNull";
import { hashCode } from "./strings/equality";
import { IllegalArgumentException, NullPointerException } from "./Throwable";

let out: PrintStream | undefined;
let err: PrintStream | undefined;

function checkKey(key: string | null): asserts key is string {
  if (key === null) throw new NullPointerException("key can't be null");
  if (key === "") throw new IllegalArgumentException("key can't be empty");
}

function standardProperty(key: string): string | undefined {
  const isWindows = hostProcess().platform === "win32";
  if (key === "line.separator") return "\n";
  if (key === "file.encoding") return "UTF-8";
  if (key === "file.separator") return isWindows ? "\\" : "/";
  if (key === "path.separator") return isWindows ? ";" : ":";
  // The JVM would give a value here, so null would be a wrong answer.
  if (/^(java|os|sun|user)\./.test(key)) {
    throw new UnsupportedOperationException(`The system property ${key} needs a JVM. Set it with setProperty.`);
  }
  return undefined;
}

/** The standard streams, the clocks, and array copying. */
export class System {
  private constructor() {}

  /** Standard output, in UTF-8. In a browser, each finished line goes to `console.log`. */
  static get out(): PrintStream {
    return (out ??= new PrintStream(new StandardStream("stdout")));
  }

  /** Standard error, in UTF-8. In a browser, each finished line goes to `console.error`. */
  static get err(): PrintStream {
    return (err ??= new PrintStream(new StandardStream("stderr")));
  }

  /** Replaces `out`. */
  static setOut(stream: PrintStream | null): void {
    out = nonNull(stream);
  }

  /** Replaces `err`. */
  static setErr(stream: PrintStream | null): void {
    err = nonNull(stream);
  }

  /** Copies `count` elements, as if through a temporary array when the ranges overlap. */
  static arraycopy(source: Reference | null, from: int, target: Reference | null, to: int, count: int): void {
    arraycopy(source, from, target, to, count);
  }

  /** Ends the process. A browser has none, so there it throws an error that is no `Throwable`. */
  static exit(status: int): void {
    hostProcess().exit?.(status);
    throw new Error(`System.exit(${status})`);
  }

  /** Milliseconds since 1970. */
  static currentTimeMillis(): long {
    return BigInt(Date.now());
  }

  /** Nanoseconds from an arbitrary origin, on a clock that never goes back. */
  static nanoTime(): long {
    return BigInt(Math.round(performance.now() * 1e6));
  }

  /** LF, on every platform. */
  static lineSeparator(): string {
    return "\n";
  }

  /** The hash that `Object.hashCode` would give; 0 for null. Native strings have no identity, so equal ones agree. */
  static identityHashCode(value: Reference | null): int {
    if (typeof value === "string") return hashCode(value) & 0x7fffffff;
    return value ? identityHash(value) : 0;
  }

  /** What `setProperty` set, a separator or `file.encoding`; for other keys of the application, the fallback. */
  static getProperty(key: string | null): string | null;
  static getProperty(key: string | null, fallback: string | null): string | null;
  static getProperty(key: string | null, fallback: string | null = null): string | null {
    checkKey(key);
    return systemProperties.get(key) ?? standardProperty(key) ?? fallback;
  }

  /** Sets a property, and returns what it was set to before. */
  static setProperty(key: string | null, value: string | null): string | null {
    checkKey(key);
    const previous = systemProperties.get(key) ?? null;
    systemProperties.set(key, nonNull(value));
    return previous;
  }

  /** Undoes `setProperty`, and returns what the property was set to. */
  static clearProperty(key: string | null): string | null {
    const previous = System.setProperty(key, "");
    systemProperties.delete(key);
    return previous;
  }

  /** An environment variable, or null. */
  static getenv(name: string | null): string | null {
    const value = hostProcess().env?.[nonNull(name)];
    return typeof value === "string" ? value : null;
  }

  /** Does nothing, which Java allows. */
  static gc(): void {}
}
