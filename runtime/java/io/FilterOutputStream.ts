import type { int } from "../../primitives";
import { Throwable } from "../lang/Throwable";
import { checkRangeBrieflyIn } from "./bounds";
import { OutputStream } from "./OutputStream";

/** Passes each byte to another stream. It is there to be extended. */
export class FilterOutputStream extends OutputStream {
  protected static override readonly "~name": string = "java.io.FilterOutputStream";

  protected out: OutputStream;
  #isClosed = false;

  constructor(target: OutputStream | null) {
    super();
    this.out = target!;
  }

  override writeOne(value: int): void {
    this.out.writeOne(value);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRangeBrieflyIn(bytes, offset, count);
    super.writeRange(bytes, offset, count);
  }

  override flush(): void {
    this.out.flush();
  }

  /** Flushes and closes. If both fail, the failure to close is thrown, and the other is suppressed. */
  override close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    try {
      this.flush();
    } catch (unflushed) {
      try {
        this.out.close();
      } catch (unclosed) {
        const areTwo = unclosed !== unflushed && unclosed instanceof Throwable && unflushed instanceof Throwable;
        if (areTwo) unclosed.addSuppressed(unflushed);
        throw unclosed;
      }
      throw unflushed;
    }
    this.out.close();
  }
}
