import { IOException } from "../../io/exceptions";
import { InternalError } from "../../lang/errors";
import { Exception } from "../../lang/Throwable";

/** Compressed data is damaged. */
export class DataFormatException extends Exception {
  protected static override readonly "~name": string = "java.util.zip.DataFormatException";
}

/** An archive or a compressed stream is damaged. */
export class ZipException extends IOException {
  protected static override readonly "~name": string = "java.util.zip.ZipException";
}

/** Java no longer throws it. */
export class ZipError extends InternalError {
  protected static override readonly "~name": string = "java.util.zip.ZipError";
}
