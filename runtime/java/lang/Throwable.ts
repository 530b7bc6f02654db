// Throwable throws some of its own subclasses. They live here with it, since apart they would be an import cycle.
import type { int, Reference } from "../../primitives";
import { identityHash } from "../../reference";
import { classOf, declared, type Class } from "./Class";
import type { StackTraceElement } from "./StackTraceElement";

/** jree's throwables are not `Error`s, and are known only by the names along their prototype chain. */
function isJreeThrowable(value: unknown, name = ""): boolean {
  const has = (link: unknown, name: string): boolean =>
    !!link && (link.constructor?.name === name || has(Object.getPrototypeOf(link), name));
  const simpleName = name.replace("java.lang.Error", "JavaError").replace(/^java\..*\./, "");
  return !(value instanceof Error) && has(value, "Throwable") && has(value, simpleName);
}

/** Sets one of Error's properties, for JavaScript's tools to see, unless a subclass has a field of that name. */
function showToHost(target: object, key: string, value: unknown): void {
  if (value != null && !Object.keys(target).includes(key)) {
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  }
}

type ThrowableParameters = [
  detail?: string | Throwable | null,
  cause?: Throwable | null,
  enableSuppression?: boolean,
  writableStackTrace?: boolean,
];

/** The root of Java's exceptions and errors, and a real JavaScript `Error` with a stack. */
export class Throwable extends Error {
  protected static readonly "~name": string = "java.lang.Throwable";
  protected static readonly "~serializable": boolean = true;

  // Kept apart from Error's `message` and `cause`, which a subclass may well declare as fields of its own.
  #message!: string | null;
  /** Undefined until set, which may happen once. */
  #cause: Throwable | null | undefined;
  /** Null when suppression is disabled. */
  #suppressed!: Throwable[] | null;
  /** What `setStackTrace` was given. Null when the trace is disabled. */
  #frames: StackTraceElement[] | null | undefined;

  /** Given only a cause, the message is the cause's `toString()`. */
  constructor();
  constructor(message: string | null);
  constructor(cause: Throwable | null);
  constructor(message: string | null, cause: Throwable | null);
  constructor(message: string | null, cause: Throwable | null, enableSuppression: boolean, writableStackTrace: boolean);
  constructor(...parameters: ThrowableParameters) {
    // An engine may write the first line of `stack` during `super`, so the name and message must be there by then.
    showToHost(new.target.prototype, "name", classOf(new.target).getName());
    super(parameters[0]?.toString());
    this.initThrowable(...(parameters as []));
  }

  /** Does what the constructor does, for converted classes whose overloaded constructors run as methods. */
  protected initThrowable(): void;
  protected initThrowable(message: string | null): void;
  protected initThrowable(cause: Throwable | null): void;
  protected initThrowable(message: string | null, cause: Throwable | null): void;
  protected initThrowable(message: string | null, cause: Throwable | null, suppress: boolean, trace: boolean): void;
  protected initThrowable(...[detail, cause, suppress = true, trace = true]: ThrowableParameters): void {
    this.#message = detail?.toString() ?? null;
    this.#cause = detail && typeof detail === "object" ? detail : cause;
    this.#suppressed = suppress ? [] : null;
    this.#frames = trace ? undefined : null;
    showToHost(this, "message", this.#message);
    showToHost(this, "cause", this.#cause);
  }

  /** Java's class literal, `X.class`. */
  static get class(): Class {
    return classOf(this);
  }

  /** Also true for jree's throwable of the same name, so that a `catch` works whichever runtime threw. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return {}.isPrototypeOf.call(this.prototype, value as object) || isJreeThrowable(value, declared(this, "~name"));
  }

  /** The detail message, or null. */
  getMessage(): string | null {
    return this.#message;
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

  /** Returns this throwable. Its stack stays the one captured at construction. */
  fillInStackTrace(): Throwable {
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

  /** Prints this throwable, what it suppressed and its causes in Java's layout, by default to `console.error`. */
  printStackTrace(): void;
  /**
   * @javaParameters PrintStream
   * @javaParameters PrintWriter
   */
  printStackTrace(stream: { println(line: string): void }): void;
  printStackTrace(stream?: { println(line: string): void }): void {
    const seen = new Set<Throwable>();
    const print = (line: string): void => (stream ? stream.println(line) : console.error(line));
    const visit = (thrown: Throwable | null, indent: string, caption: string): void => {
      if (!thrown) return;
      if (seen.has(thrown)) return print(indent + caption + `[CIRCULAR REFERENCE: ${thrown}]`);
      seen.add(thrown);
      print(indent + caption + thrown);
      // A cause may be a plain JavaScript error, without Java's methods.
      for (const frame of thrown.getStackTrace?.() ?? []) print(indent + "\tat " + frame);
      for (const other of thrown.getSuppressed?.() ?? []) visit(other, indent + "\t", "Suppressed: ");
      visit(thrown.getCause?.(), indent, "Caused by: ");
    };
    visit(this, "", "");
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
