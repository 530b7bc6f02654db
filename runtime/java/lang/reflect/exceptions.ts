import { ClassFormatError } from "../errors";
import { ReflectiveOperationException } from "../exceptions";
import { RuntimeException, type Throwable } from "../Throwable";

/** What a method or constructor threw when reflection called it. */
export class InvocationTargetException extends ReflectiveOperationException {
  protected static override readonly "~name": string = "java.lang.reflect.InvocationTargetException";

  constructor(target: Throwable | null = null, message: string | null = null) {
    super(message, target);
  }

  getTargetException(): Throwable | null {
    return this.getCause();
  }
}

/** A checked exception that a proxy's handler threw, and that the method does not declare. */
export class UndeclaredThrowableException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.reflect.UndeclaredThrowableException";

  constructor(undeclared: Throwable | null, message: string | null = null) {
    super(message, undeclared);
  }

  getUndeclaredThrowable(): Throwable | null {
    return this.getCause();
  }
}

/** A member of the JRE that is not public cannot be made accessible. */
export class InaccessibleObjectException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.reflect.InaccessibleObjectException";
}

export class MalformedParameterizedTypeException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.reflect.MalformedParameterizedTypeException";
}

export class MalformedParametersException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.reflect.MalformedParametersException";
}

export class GenericSignatureFormatError extends ClassFormatError {
  protected static override readonly "~name": string = "java.lang.reflect.GenericSignatureFormatError";
}
