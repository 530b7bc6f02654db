import { IOException } from "../../io/exceptions";
import { IllegalStateException } from "../../lang/Throwable";

/** A channel was used after it was closed. */
export class ClosedChannelException extends IOException {
  protected static override readonly "~name": string = "java.nio.channels.ClosedChannelException";
}

/** A channel was not opened for reading. */
export class NonReadableChannelException extends IllegalStateException {
  protected static override readonly "~name": string = "java.nio.channels.NonReadableChannelException";
}

/** A channel was not opened for writing. */
export class NonWritableChannelException extends IllegalStateException {
  protected static override readonly "~name": string = "java.nio.channels.NonWritableChannelException";
}
