import { isHighSurrogate, isLowSurrogate } from "../../../unicode/utf16";
import { INCOMPLETE, MALFORMED, replacementCharacter, type Step, step, StepCodec } from "./codec";

/** UTF-16 or UTF-32 in one byte order, in which a byte order mark is an ordinary character. */
export class WideCodec extends StepCodec {
  constructor(
    readonly maxBytes: 2 | 4,
    readonly isLittle: boolean,
  ) {
    super();
  }

  private unitAt(bytes: Int8Array, at: number): number {
    let unit = 0;
    for (let i = 0; i < this.maxBytes; i++)
      unit = unit * 256 + (bytes[at + (this.isLittle ? this.maxBytes - 1 - i : i)] & 0xff);
    return unit;
  }

  /** In UTF-16, a high surrogate always takes the next unit with it, even if they are no pair. */
  read(bytes: Int8Array, at: number, end: number): Step {
    if (at + this.maxBytes > end) return INCOMPLETE;
    const unit = this.unitAt(bytes, at);
    if (this.maxBytes === 4) return step(unit > 0x10ffff ? MALFORMED : unit, 4);
    if (!isHighSurrogate(unit)) return step(isLowSurrogate(unit) ? MALFORMED : unit, 2);
    if (at + 4 > end) return INCOMPLETE;
    const low = this.unitAt(bytes, at + 2);
    return step(isLowSurrogate(low) ? ((unit - 0xd7c0) << 10) + (low & 0x3ff) : MALFORMED, 4);
  }

  write(codePoint: number, bytes: Int8Array, at: number): number {
    const size = this.maxBytes;
    if (size === 2 && codePoint > 0xffff) {
      return (
        this.write(0xd7c0 + (codePoint >> 10), bytes, at) + this.write(0xdc00 + (codePoint & 0x3ff), bytes, at + 2)
      );
    }
    for (let i = 0; i < size; i++) bytes[at + (this.isLittle ? i : size - 1 - i)] = codePoint >> (8 * i);
    return size;
  }

  override substitute(): number {
    return replacementCharacter;
  }
}

/** Drops a byte order mark at the start. It may also follow one of the other order, and write one. */
export class MarkedCodec extends WideCodec {
  declare readonly unmarked?: StepCodec;
  private readonly readable: WideCodec[];

  constructor(unitSize: 2 | 4, isLittle: boolean, { swaps = false, writes = false }) {
    super(unitSize, isLittle);
    this.readable = (swaps ? [isLittle, !isLittle] : [isLittle]).map((order) => new WideCodec(unitSize, order));
    if (writes) this.unmarked = this.readable[0];
  }

  override open(bytes: Int8Array, at: number, end: number): [StepCodec, number] | undefined {
    if (at + this.maxBytes > end) return undefined;
    const marked = this.readable.find((codec) => codec.read(bytes, at, end) >> 3 === 0xfeff);
    return marked ? [marked, this.maxBytes] : [this, 0];
  }
}
