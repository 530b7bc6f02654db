import type { char, int } from "../../primitives";
import type { CharSequence } from "../lang/CharSequence";
import { nonNull } from "../lang/nonNull";
import { stringOf } from "../lang/stringOf";
import { substring } from "../lang/strings/access";
import { copyUnits, textOfUnits } from "../lang/strings/codeUnits";
import { IllegalArgumentException } from "../lang/Throwable";
import { checkRangeBrieflyIn } from "./bounds";
import { copyElements, withRoom } from "./elements";
import { Writer } from "./Writer";

export interface CharArrayWriter {
  appendChar(unit: char): CharArrayWriter;
  appendRange(sequence: CharSequence | null, start: int, end: int): CharArrayWriter;
}

/** Collects chars in an array that grows. */
export class CharArrayWriter extends Writer {
  protected static override readonly "~name": string = "java.io.CharArrayWriter";

  protected buf: Uint16Array;
  protected count: int = 0;

  constructor();
  constructor(size: int);
  constructor(size: int = 32) {
    super();
    if (size < 0) throw new IllegalArgumentException(`Negative initial size: ${size}`);
    this.buf = new Uint16Array(size);
  }

  /** Makes room for more chars, and returns where they go. */
  #extend(count: int): int {
    this.buf = withRoom(this.buf, this.count + count);
    return (this.count += count) - count;
  }

  override writeOne(unit: int): void {
    const at = this.#extend(1);
    this.buf[at] = unit;
  }

  override writeTextRange(text: string | null, offset: int, count: int): void {
    const part = substring(nonNull(text), offset, offset + count);
    const at = this.#extend(count);
    copyUnits(part, this.buf, at);
  }

  override writeRange(chars: Uint16Array | null, offset: int, count: int): void {
    checkRangeBrieflyIn(chars, offset, count);
    const at = this.#extend(count);
    copyElements(chars, offset, this.buf, at, count);
  }

  override appendText(sequence: CharSequence | null): CharArrayWriter {
    const text = stringOf(sequence);
    this.writeTextRange(text, 0, text.length);
    return this;
  }

  writeTo(out: Writer | null): void {
    nonNull(out).writeRange(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  toCharArray(): Uint16Array {
    return this.buf.slice(0, this.count);
  }

  size(): int {
    return this.count;
  }

  override toString(): string {
    return textOfUnits(this.buf, 0, this.count);
  }

  override flush(): void {}

  override close(): void {}
}
