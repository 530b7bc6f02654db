// Throwable throws some of its own subclasses. They live here with it, since apart they would be an import cycle.
import type { int, Reference } from "../../primitives";
import { identityHash } from "../../reference";
import { classOf, declared, type Class } from "./Class";
import type { StackTraceElement } from "./StackTraceElement";

/**
 * jree's throwables are not `Error`s, and are known only by the names along their prototype chain.
 * The regular expression comes last: V8 fails to compile one in a `catch` that runs with the stack nearly full.
 */
export function isJreeThrowable(value: unknown, name = ""): boolean {
  const has = (link: unknown, name: string): boolean =>
    !!link && (link.constructor?.name === name || has(Object.getPrototypeOf(link), name));
  return !(value instanceof Error) && has(value, "Throwable") && has(value, name.replace(/^java\..*\./, ""));
}

interface LinePrinter {
  println(line: string): void;
}

let standardError: LinePrinter = { println: (line) => console.error(line) };

/** `System` says here what `System.err` is, since importing it would put it in every bundle. */
export function printTracesTo<T extends LinePrinter>(stream: T): T {
  return (standardError = stream);
}

/** Sets one of Error's properties, for JavaScript's tools to see, unless a subclass has a field of that name. */
function showToHost(target: object, key: string, value: unknown): void {
  if (value != null && !Object.hasOwn(target, key)) {
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  }
}

function printTrace(stream: LinePrinter, thrown: Throwable | null, indent = "", caption = "", seen = new Set()): void {
  if (!thrown) return;
  if (seen.has(thrown)) return stream.println(indent + caption + `[CIRCULAR REFERENCE: ${thrown}]`);
  seen.add(thrown);
  stream.println(indent + caption + thrown);
  // A cause may be a plain JavaScript error, without Java's methods.
  for (const frame of thrown.getStackTrace?.() ?? []) stream.println(indent + "\tat " + frame);
  for (const other of thrown.getSuppressed?.() ?? []) printTrace(stream, other, indent + "\t", "Suppressed: ", seen);
  printTrace(stream, thrown.getCause?.(), indent, "Caused by: ", seen);
}

/** The root of Java's exceptions and errors, and a real JavaScript `Error` with a stack. */
export class Throwable extends Error {
  protected static readonly "~name": string = "java.lang.Throwable";
  protected static readonly "~serializable": boolean = true;

  // Kept apart from Error's `message` and `cause`, which a subclass may well declare as fields of its own.
  readonly #message: string | undefined;
  /** Undefined until set, which may happen once. */
  #cause: Throwable | null | undefined;
  /** Null when suppression is disabled. */
  readonly #suppressed: Throwable[] | null;
  /** Undefined for those of `stack`, and null when the trace is disabled. */
  #frames: StackTraceElement[] | null | undefined;

  /** Given only a cause, the message is the cause's `toString()`. */
  constructor();
  constructor(message: string | null);
  constructor(cause: Throwable | null);
  constructor(message: string | null, cause: Throwable | null);
  constructor(message: string | null, cause: Throwable | null, enableSuppression: boolean, writableStackTrace: boolean);
  constructor(detail?: string | Throwable | null, cause?: Throwable | null, suppresses = true, hasTrace = true) {
    // An engine may write the first line of `stack` during `super`, so the name and message must be there by then.
    showToHost(new.target.prototype, "name", classOf(new.target).getName());
    const message = detail?.toString();
    super(message);
    this.#suppressed = suppresses ? [] : null;
    this.#frames = hasTrace ? [] : null;
    if (hasTrace) this.fillInStackTrace();
    this.#message = message;
    this.#cause = detail && typeof detail === "object" ? detail : cause;
    showToHost(this, "cause", this.#cause);
  }

  /** Java's class literal, `X.class`. */
  static get class(): Class {
    return classOf(this);
  }

  /** Also true for jree's throwable of the same name, so that a `catch` works whichever runtime threw. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object[Symbol.hasInstance].call(this, value) || isJreeThrowable(value, declared(this, "~name"));
  }

  /** The detail message, or null. */
  getMessage(): string | null {
    return this.#message ?? null;
  }

  /** `getMessage()`, unless overridden. */
  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  /** The throwable that led to this one, or null. */
  getCause(): Throwable | null {
    return this.#cause ?? null;
  }

  /** Sets the cause, once, on a throwable constructed without one. */
  initCause(cause: Throwable | null): Throwable {
    if (this.#cause !== undefined) {
      throw new IllegalStateException(`Can't overwrite cause with ${cause ?? "a null"}`, this);
    }
    if (cause === this) throw new IllegalArgumentException("Self-causation not permitted", this);
    this.#cause = cause;
    showToHost(this, "cause", cause);
    return this;
  }

  /** Records a throwable that was dropped in favour of this one, as try-with-resources does. */
  addSuppressed(exception: Throwable | null): void {
    if (exception === this) throw new IllegalArgumentException("Self-suppression not permitted", this);
    if (!exception) throw new NullPointerException("Cannot suppress a null exception.");
    this.#suppressed?.push(exception);
  }

  /** A copy of what `addSuppressed` recorded. */
  getSuppressed(): Throwable[] {
    return [...(this.#suppressed ?? [])];
  }

  /** Takes the frames of the construction. The constructor calls this, so an override that does nothing leaves none. */
  fillInStackTrace(): Throwable {
    this.#frames &&= undefined;
    return this;
  }

  /** The frames of `stack` in V8's format, innermost first. Other engines give none, which Java allows. */
  getStackTrace(): StackTraceElement[] {
    return this.#frames === null ? [] : [...(this.#frames ?? this.stack?.match(/(?<=^ {4}at ).*/gm) ?? [])];
  }

  /** Replaces the frames that `getStackTrace` and `printStackTrace` give. */
  setStackTrace(frames: StackTraceElement[]): void {
    if (this.#frames !== null) this.#frames = [...frames];
  }

  /**
   * Prints this throwable, what it suppressed and its causes in Java's layout, by default to `System.err`.
   * @entry
   */
  printStackTrace(): void;
  printStackTrace(stream: LinePrinter): void;
  printStackTrace(stream?: LinePrinter): void {
    return stream ? this.printTraceTo(stream) : this.printTrace();
  }

  /** @javaName printStackTrace */
  printTrace(): void {
    this.printTraceTo(standardError);
  }

  /**
   * @javaName printStackTrace
   * @javaParameters PrintStream
   */
  printTraceTo(stream: LinePrinter): void {
    printTrace(stream, this);
  }

  /**
   * @javaName printStackTrace
   * @javaParameters PrintWriter
   */
  printTraceToWriter(stream: LinePrinter): void {
    printTrace(stream, this);
  }

  /** The class of this throwable at run time. */
  getClass(): Class {
    return classOf(this.constructor);
  }

  /** Identity, unless overridden. */
  equals(other: Reference | null): boolean {
    return this === other;
  }

  /** The identity hash, unless overridden. */
  hashCode(): int {
    return identityHash(this);
  }

  /** The class name, then a colon and the message if there is one. */
  override toString(): string {
    const message = this.getLocalizedMessage();
    return this.getClass().getName() + (message === null ? "" : `: ${message}`);
  }
}

/** A condition that a program may want to catch. */
export class Exception extends Throwable {
  protected static override readonly "~name": string = "java.lang.Exception";
}

/** An exception that a method need not declare. */
export class RuntimeException extends Exception {
  protected static override readonly "~name": string = "java.lang.RuntimeException";
}

/** A method was given an unsuitable argument. */
export class IllegalArgumentException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.IllegalArgumentException";
}

/** A method was called at the wrong time. */
export class IllegalStateException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.IllegalStateException";
}

/** Null was used where an object is required. */
export class NullPointerException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.NullPointerException";
}
