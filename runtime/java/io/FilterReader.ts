import type { int, long } from "../../primitives";
import { Reader } from "./Reader";

/** Passes each call to another reader. It is there to be extended. */
export abstract class FilterReader extends Reader {
  protected static override readonly "~name": string = "java.io.FilterReader";

  // Only declared: at the start of a line without semicolons, as the build has, `in` would be the operator.
  declare protected in: Reader;

  constructor(source: Reader | null) {
    super(source);
    this.in = source!;
  }

  override readOne(): int {
    return this.in.readOne();
  }

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    return this.in.readRange(chars, offset, count);
  }

  override skip(count: long): long {
    return this.in.skip(count);
  }

  override ready(): boolean {
    return this.in.ready();
  }

  override markSupported(): boolean {
    return this.in.markSupported();
  }

  override mark(readLimit: int): void {
    this.in.mark(readLimit);
  }

  override reset(): void {
    this.in.reset();
  }

  override close(): void {
    this.in.close();
  }
}
