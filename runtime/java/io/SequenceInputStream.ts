import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import type { Enumeration } from "../util/Enumeration";
import { checkRangeBrieflyIn } from "./bounds";
import { IOException } from "./exceptions";
import { InputStream } from "./InputStream";

/** Reads several streams in turn, and closes each at its end. */
export class SequenceInputStream extends InputStream {
  protected static override readonly "~name": string = "java.io.SequenceInputStream";

  readonly #nextStream: () => InputStream | undefined;
  #current: InputStream | undefined;

  constructor(streams: Enumeration<InputStream> | null);
  constructor(first: InputStream | null, second: InputStream | null);
  constructor(first: Enumeration<InputStream> | InputStream | null, second?: InputStream | null) {
    super();
    const pair = [first as InputStream | null, second];
    const streams = first as Enumeration<InputStream>;
    this.#nextStream =
      second === undefined
        ? () => (streams.hasMoreElements() ? nonNull(streams.nextElement()) : undefined)
        : () => (pair.length > 0 ? nonNull(pair.shift()) : undefined);
    this.#current = this.#nextStream();
  }

  #advance(): void {
    this.#current!.close();
    this.#current = this.#nextStream();
  }

  override available(): int {
    return this.#current?.available() ?? 0;
  }

  override readOne(): int {
    for (; this.#current; this.#advance()) {
      const value = this.#current.readOne();
      if (value !== -1) return value;
    }
    return -1;
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    for (; this.#current; this.#advance()) {
      checkRangeBrieflyIn(bytes, offset, count);
      const size = count && this.#current.readRange(bytes, offset, count);
      if (size > 0 || count === 0) return size;
    }
    return -1;
  }

  /** Closes all that are left, even if one fails. */
  override close(): void {
    let failure: IOException | undefined;
    for (; this.#current; this.#current = this.#nextStream()) {
      try {
        this.#current.close();
      } catch (thrown) {
        if (!(thrown instanceof IOException)) throw thrown;
        if (failure) failure.addSuppressed(thrown);
        else failure = thrown;
      }
    }
    if (failure) throw failure;
  }
}
