import type { int, long } from "../../primitives";
import type { Class } from "./Class";
import { Exception, IllegalArgumentException, RuntimeException, type Throwable } from "./Throwable";

export {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  RuntimeException,
} from "./Throwable";

/** An integer was divided by zero, or exact arithmetic overflowed. */
export class ArithmeticException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.ArithmeticException";
}

/** An object of the wrong type was stored in an array. */
export class ArrayStoreException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.ArrayStoreException";
}

/** An object was cast to a class it is not an instance of. */
export class ClassCastException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.ClassCastException";
}

/** `clone` was called on an object that is not `Cloneable`. */
export class CloneNotSupportedException extends Exception {
  protected static override readonly "~name": string = "java.lang.CloneNotSupportedException";
}

/** An enum has no constant of the name asked for. */
export class EnumConstantNotPresentException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.EnumConstantNotPresentException";

  constructor(
    private readonly type: Class,
    private readonly constant: string,
  ) {
    super(`${type.getName()}.${constant}`);
  }

  /** The enum that lacks the constant. */
  enumType(): Class {
    return this.type;
  }

  /** The name that was asked for. */
  constantName(): string {
    return this.constant;
  }
}

/** A method was called from somewhere it does not allow. */
export class IllegalCallerException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.IllegalCallerException";
}

/** `wait` or `notify` was called without holding the monitor. */
export class IllegalMonitorStateException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.IllegalMonitorStateException";
}

/** A thread is in the wrong state for an operation. */
export class IllegalThreadStateException extends IllegalArgumentException {
  protected static override readonly "~name": string = "java.lang.IllegalThreadStateException";
}

/** An index is outside its range. */
export class IndexOutOfBoundsException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.IndexOutOfBoundsException";

  constructor();
  constructor(message: string | null);
  constructor(index: int);
  constructor(index: long);
  constructor(detail: string | int | long | null = null) {
    super(typeof detail === "number" || typeof detail === "bigint" ? `Index out of range: ${detail}` : detail);
  }
}

/** An index is outside its array. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  protected static override readonly "~name": string = "java.lang.ArrayIndexOutOfBoundsException";

  constructor();
  constructor(message: string | null);
  constructor(index: int);
  constructor(detail: string | int | null = null) {
    super(typeof detail === "number" ? `Array index out of range: ${detail}` : detail);
  }
}

/** An index is outside its string. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  protected static override readonly "~name": string = "java.lang.StringIndexOutOfBoundsException";

  constructor();
  constructor(message: string | null);
  constructor(index: int);
  constructor(detail: string | int | null = null) {
    super(typeof detail === "number" ? `String index out of range: ${detail}` : detail);
  }
}

/** A waiting thread was interrupted. */
export class InterruptedException extends Exception {
  protected static override readonly "~name": string = "java.lang.InterruptedException";
}

/** A module layer could not be created. */
export class LayerInstantiationException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.LayerInstantiationException";
}

/** An array was created with a negative length. */
export class NegativeArraySizeException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.NegativeArraySizeException";
}

/** A string does not spell a number of the type asked for. */
export class NumberFormatException extends IllegalArgumentException {
  protected static override readonly "~name": string = "java.lang.NumberFormatException";
}

/** A reflective operation failed. */
export class ReflectiveOperationException extends Exception {
  protected static override readonly "~name": string = "java.lang.ReflectiveOperationException";
}

/** No class has the name asked for. */
export class ClassNotFoundException extends ReflectiveOperationException {
  protected static override readonly "~name": string = "java.lang.ClassNotFoundException";

  /** Every constructor sets the cause, if only to null, so `initCause` is refused. */
  constructor();
  constructor(message: string | null);
  constructor(message: string | null, cause: Throwable | null);
  constructor(message: string | null = null, cause: Throwable | null = null) {
    super(message, cause);
  }

  /** The cause. */
  getException(): Throwable | null {
    return this.getCause();
  }
}

/** Reflection reached for a member that is not accessible. */
export class IllegalAccessException extends ReflectiveOperationException {
  protected static override readonly "~name": string = "java.lang.IllegalAccessException";
}

/** Reflection could not instantiate a class. */
export class InstantiationException extends ReflectiveOperationException {
  protected static override readonly "~name": string = "java.lang.InstantiationException";
}

/** A class has no field of the name asked for. */
export class NoSuchFieldException extends ReflectiveOperationException {
  protected static override readonly "~name": string = "java.lang.NoSuchFieldException";
}

/** A class has no method of the signature asked for. */
export class NoSuchMethodException extends ReflectiveOperationException {
  protected static override readonly "~name": string = "java.lang.NoSuchMethodException";
}

/** An operation is not permitted. */
export class SecurityException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.SecurityException";
}

/** A type that was referred to by name has no definition. */
export class TypeNotPresentException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.TypeNotPresentException";

  constructor(
    private readonly type: string,
    cause: Throwable | null,
  ) {
    super(`Type ${type} not present`, cause);
  }

  /** The name of the missing type. */
  typeName(): string {
    return this.type;
  }
}

/** An object does not support the operation asked for. */
export class UnsupportedOperationException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.UnsupportedOperationException";
}
