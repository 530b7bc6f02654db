import { Exception, NullPointerException, RuntimeException } from "../lang/Throwable";

/** An input or output operation failed. */
export class IOException extends Exception {
  protected static override readonly "~name": string = "java.io.IOException";
}

/** Input ended too early. */
export class EOFException extends IOException {
  protected static override readonly "~name": string = "java.io.EOFException";
}

/** A character encoding is not supported. */
export class UnsupportedEncodingException extends IOException {
  protected static override readonly "~name": string = "java.io.UnsupportedEncodingException";
}

/** Carries an `IOException` through code that cannot declare it. */
export class UncheckedIOException extends RuntimeException {
  protected static override readonly "~name": string = "java.io.UncheckedIOException";

  constructor(cause: IOException | null);
  constructor(message: string | null, cause: IOException | null);
  constructor(detail: string | IOException | null, cause = detail as IOException | null) {
    if (!cause) throw new NullPointerException();
    super(detail?.toString() ?? null, cause);
  }

  /** The exception that this one carries. */
  override getCause(): IOException {
    return super.getCause()!;
  }
}
