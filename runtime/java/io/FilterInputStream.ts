import type { int, long } from "../../primitives";
import { InputStream } from "./InputStream";

/** Passes each call to another stream. It is there to be extended. */
export class FilterInputStream extends InputStream {
  protected static override readonly "~name": string = "java.io.FilterInputStream";

  // Only declared: at the start of a line without semicolons, as the build has, `in` would be the operator.
  declare protected in: InputStream;

  constructor(source: InputStream | null) {
    super();
    this.in = source!;
  }

  override readOne(): int {
    return this.in.readOne();
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    return this.in.readRange(bytes, offset, count);
  }

  override skip(count: long): long {
    return this.in.skip(count);
  }

  override available(): int {
    return this.in.available();
  }

  override close(): void {
    this.in.close();
  }

  override mark(readLimit: int): void {
    this.in.mark(readLimit);
  }

  override reset(): void {
    this.in.reset();
  }

  override markSupported(): boolean {
    return this.in.markSupported();
  }
}
