import type { char, int } from "../../primitives";
import { appendedText } from "../io/appendedText";
import { checkFromTo, checkRangeBriefly, checkRangeIn } from "../io/bounds";
import { unitsOf } from "../io/elements";
import { Appendable } from "../lang/Appendable";
import { CharSequence } from "../lang/CharSequence";
import { nonNull } from "../lang/nonNull";
import { Readable } from "../lang/Readable";
import { charAt, length } from "../lang/References";
import { stringOf } from "../lang/stringOf";
import { textOfUnits } from "../lang/strings/codeUnits";
import { intStreamOf } from "../util/stream/fromIterable";
import type { IntStream } from "../util/stream/IntStream";
import { checkCapacity } from "./Buffer";
import { ByteOrder } from "./ByteOrder";
import { ElementBuffer } from "./ElementBuffer";
import { ReadOnlyBufferException } from "./exceptions";
import { ArrayStorage, type Storage } from "./storage";

const textClass = "StringCharBuffer";

function textStorage(text: CharSequence): Storage<char, Uint16Array> {
  return {
    array: null,
    isDirect: false,
    order: ByteOrder.nativeOrder(),
    className: textClass,
    load: typeof text === "string" ? (index) => text.charCodeAt(index) : (index) => charAt(text, index),
    store: () => {
      throw new ReadOnlyBufferException();
    },
  };
}

export interface CharBuffer {
  /** @entry */
  append(unit: char): this;
  append(sequence: CharSequence | null): this;
  append(sequence: CharSequence | null, start: int, end: int): this;
  /** @entry */
  read(target: CharBuffer | null): int;
}

/** A buffer of chars. As a `CharSequence` it is the chars that remain. */
export class CharBuffer
  extends ElementBuffer<char, Uint16Array, CharBuffer>
  implements Appendable, CharSequence, Readable
{
  protected static override readonly "~name": string = "java.nio.CharBuffer";
  static {
    Appendable.mark(this);
    CharSequence.mark(this);
    Readable.mark(this);
  }

  static allocate(capacity: int): CharBuffer {
    return CharBuffer.wrap(new Uint16Array(checkCapacity(capacity)));
  }

  /** A buffer over an array, or a read-only one over a sequence. */
  static wrap(array: Uint16Array | null): CharBuffer;
  static wrap(array: Uint16Array | null, offset: int, count: int): CharBuffer;
  static wrap(text: CharSequence | null): CharBuffer;
  static wrap(text: CharSequence | null, start: int, end: int): CharBuffer;
  static wrap(source: Uint16Array | CharSequence | null, start?: int, end?: int): CharBuffer {
    if (source instanceof Uint16Array)
      return new CharBuffer(new ArrayStorage(source), 0, source.length)["~select"](start, end);
    const buffer = new CharBuffer(textStorage(source!), 0, length(source), true);
    return start === undefined ? buffer : buffer["~select"](start, end! - start);
  }

  override put(value: char): this;
  override put(index: int, value: char): this;
  override put(source: CharBuffer | null): this;
  override put(source: Uint16Array | null): this;
  override put(source: Uint16Array | null, offset: int, count: int): this;
  override put(index: int, source: Uint16Array | null): this;
  override put(index: int, source: Uint16Array | null, offset: int, count: int): this;
  override put(index: int, source: CharBuffer | null, offset: int, count: int): this;
  override put(text: string | null): this;
  override put(text: string | null, start: int, end: int): this;
  override put(first: unknown, second?: unknown, third?: int, fourth?: int): this {
    if (typeof first !== "string") return super.put(first as int, second as Uint16Array, third!, fourth!);
    const start = (second ?? 0) as int;
    return super.put(unitsOf(first), start, (third ?? first.length) - start);
  }

  /** @javaName append */
  appendChar(unit: char): this {
    return this.put(unit);
  }

  /** @javaName append */
  appendText(sequence: CharSequence | null): this {
    return this.put(stringOf(sequence));
  }

  /** @javaName append */
  appendRange(sequence: CharSequence | null, start: int, end: int): this {
    return this.put(appendedText(sequence, start, end));
  }

  /**
   * Moves as many chars as fit into another buffer; -1 if none remain.
   * @javaName read
   */
  readBuffer(target: CharBuffer | null): int {
    const count = Math.min(this.remaining(), nonNull(target).remaining());
    if (!this.hasRemaining()) return -1;
    if (count > 0) target!.put(target === this ? this : this.slice(this.at, count));
    this.at += count;
    return count;
  }

  length(): int {
    return this.remaining();
  }

  isEmpty(): boolean {
    return !this.hasRemaining();
  }

  charAt(index: int): char {
    checkRangeBriefly(index, 1, this.remaining());
    return this.get(this.at + index);
  }

  getChars(start: int, end: int, target: Uint16Array | null, offset: int): void {
    checkFromTo(start, end, this.remaining());
    checkRangeIn(target, offset, end - start);
    for (let i = start; i < end; i++) target[offset + i - start] = this.get(this.at + i);
  }

  subSequence(start: int, end: int): CharBuffer {
    if (this.storage.className === textClass) checkRangeBriefly(start, end - start, this.remaining());
    checkFromTo(start, end, this.remaining());
    return this.duplicate()["~select"](this.at + start, end - start);
  }

  chars(): IntStream {
    return intStreamOf(unitsOf(this.toString()));
  }

  codePoints(): IntStream {
    return intStreamOf(Array.from(this.toString(), (character) => character.codePointAt(0)!));
  }

  protected override compareElements(x: char, y: char): int {
    return x - y;
  }

  override toString(): string {
    const units = new Uint16Array(this.remaining());
    this.get(this.at, units);
    return textOfUnits(units);
  }
}
