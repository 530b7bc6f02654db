import type { int } from "../../primitives";
import { Error as JavaError } from "../lang/errors";
import type { Throwable } from "../lang/Throwable";
import { IOException } from "./exceptions";

/** A file could not be opened. */
export class FileNotFoundException extends IOException {
  protected static override readonly "~name": string = "java.io.FileNotFoundException";
}

/** Bytes are not modified UTF-8, or a string is too long for it. */
export class UTFDataFormatException extends IOException {
  protected static override readonly "~name": string = "java.io.UTFDataFormatException";
}

/** Chars could not be converted. */
export class CharConversionException extends IOException {
  protected static override readonly "~name": string = "java.io.CharConversionException";
}

/** Buffers could not be written to their device. */
export class SyncFailedException extends IOException {
  protected static override readonly "~name": string = "java.io.SyncFailedException";
}

/** A transfer was interrupted. */
export class InterruptedIOException extends IOException {
  protected static override readonly "~name": string = "java.io.InterruptedIOException";

  bytesTransferred: int = 0;
}

/** An input or output operation failed beyond repair. */
export class IOError extends JavaError {
  protected static override readonly "~name": string = "java.io.IOError";

  constructor(cause: Throwable | null) {
    super(cause);
  }
}

/** The base of the failures of serialization, which classes name in their signatures. */
export class ObjectStreamException extends IOException {
  protected static override readonly "~name": string = "java.io.ObjectStreamException";
}

/** An object failed its own checks. */
export class InvalidObjectException extends ObjectStreamException {
  protected static override readonly "~name": string = "java.io.InvalidObjectException";
}

/** An object is not serializable. */
export class NotSerializableException extends ObjectStreamException {
  protected static override readonly "~name": string = "java.io.NotSerializableException";
}

/** A stream is not consistent. */
export class StreamCorruptedException extends ObjectStreamException {
  protected static override readonly "~name": string = "java.io.StreamCorruptedException";
}
