import { UnsupportedOperationException } from "../lang/exceptions";
import { IllegalStateException, RuntimeException } from "../lang/Throwable";

/** A relative `put` has reached the buffer's limit. */
export class BufferOverflowException extends RuntimeException {
  protected static override readonly "~name": string = "java.nio.BufferOverflowException";
}

/** A relative `get` has reached the buffer's limit. */
export class BufferUnderflowException extends RuntimeException {
  protected static override readonly "~name": string = "java.nio.BufferUnderflowException";
}

/** A buffer without a mark was reset. */
export class InvalidMarkException extends IllegalStateException {
  protected static override readonly "~name": string = "java.nio.InvalidMarkException";
}

/** A read-only buffer was to be changed. */
export class ReadOnlyBufferException extends UnsupportedOperationException {
  protected static override readonly "~name": string = "java.nio.ReadOnlyBufferException";
}
