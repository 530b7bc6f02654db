import type { Printable } from "../../primitives";
import { isJreeThrowable, Throwable } from "./Throwable";

/** `java.lang.Error`: a serious problem that a program should not normally catch. */
class JavaError extends Throwable {
  protected static override readonly "~name": string = "java.lang.Error";

  /** jree has another name for this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) || (this === JavaError && isJreeThrowable(value, "JavaError"));
  }
}

export { JavaError as Error };

/** An assertion failed. */
export class AssertionError extends JavaError {
  protected static override readonly "~name": string = "java.lang.AssertionError";

  /** A lone detail of any type becomes the message, and also the cause if it is a throwable. */
  constructor();
  constructor(detail: Printable);
  constructor(message: string | null, cause: Throwable | null);
  constructor(detail?: Printable, cause?: Throwable | null) {
    if (cause !== undefined) super(detail as string | null, cause);
    else if (detail instanceof Throwable) super(detail);
    else super(detail === undefined ? null : `${detail}`);
  }
}

/** A class depends on another that has changed incompatibly. */
export class LinkageError extends JavaError {
  protected static override readonly "~name": string = "java.lang.LinkageError";
}

/** A dynamic call site could not be linked. */
export class BootstrapMethodError extends LinkageError {
  protected static override readonly "~name": string = "java.lang.BootstrapMethodError";
}

/** A class is its own ancestor. */
export class ClassCircularityError extends LinkageError {
  protected static override readonly "~name": string = "java.lang.ClassCircularityError";
}

/** A class file is malformed. */
export class ClassFormatError extends LinkageError {
  protected static override readonly "~name": string = "java.lang.ClassFormatError";
}

/** A class file has an unsupported version. */
export class UnsupportedClassVersionError extends ClassFormatError {
  protected static override readonly "~name": string = "java.lang.UnsupportedClassVersionError";
}

/** A static initialiser threw. */
export class ExceptionInInitializerError extends LinkageError {
  protected static override readonly "~name": string = "java.lang.ExceptionInInitializerError";

  constructor();
  constructor(message: string | null);
  constructor(thrown: Throwable | null);
  constructor(detail: string | Throwable | null = null) {
    if (typeof detail === "string") super(detail, null);
    else super(null, detail);
  }

  /** What the initialiser threw. */
  getException(): Throwable | null {
    return this.getCause();
  }
}

/** A class definition has changed incompatibly. */
export class IncompatibleClassChangeError extends LinkageError {
  protected static override readonly "~name": string = "java.lang.IncompatibleClassChangeError";
}

/** An abstract method was called. */
export class AbstractMethodError extends IncompatibleClassChangeError {
  protected static override readonly "~name": string = "java.lang.AbstractMethodError";
}

/** Code reached for a member that is not accessible. */
export class IllegalAccessError extends IncompatibleClassChangeError {
  protected static override readonly "~name": string = "java.lang.IllegalAccessError";
}

/** An abstract class or an interface was instantiated. */
export class InstantiationError extends IncompatibleClassChangeError {
  protected static override readonly "~name": string = "java.lang.InstantiationError";
}

/** Code refers to a field that does not exist. */
export class NoSuchFieldError extends IncompatibleClassChangeError {
  protected static override readonly "~name": string = "java.lang.NoSuchFieldError";
}

/** Code refers to a method that does not exist. */
export class NoSuchMethodError extends IncompatibleClassChangeError {
  protected static override readonly "~name": string = "java.lang.NoSuchMethodError";
}

/** The definition of a class could not be found. */
export class NoClassDefFoundError extends LinkageError {
  protected static override readonly "~name": string = "java.lang.NoClassDefFoundError";
}

/** A native method has no implementation. */
export class UnsatisfiedLinkError extends LinkageError {
  protected static override readonly "~name": string = "java.lang.UnsatisfiedLinkError";
}

/** A class file failed verification. */
export class VerifyError extends LinkageError {
  protected static override readonly "~name": string = "java.lang.VerifyError";
}

/** A thread was stopped. */
export class ThreadDeath extends JavaError {
  protected static override readonly "~name": string = "java.lang.ThreadDeath";
}

/** The machine is broken or has run out of resources. */
export abstract class VirtualMachineError extends JavaError {
  protected static override readonly "~name": string = "java.lang.VirtualMachineError";
}

/** Something happened that should be impossible. */
export class InternalError extends VirtualMachineError {
  protected static override readonly "~name": string = "java.lang.InternalError";
}

/** An object could not be allocated. */
export class OutOfMemoryError extends VirtualMachineError {
  protected static override readonly "~name": string = "java.lang.OutOfMemoryError";
}

/** A program recursed too deeply. */
export class StackOverflowError extends VirtualMachineError {
  protected static override readonly "~name": string = "java.lang.StackOverflowError";
}

/** A serious failure of no known kind. */
export class UnknownError extends VirtualMachineError {
  protected static override readonly "~name": string = "java.lang.UnknownError";
}
