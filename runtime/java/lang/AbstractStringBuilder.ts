import { checkSize } from "../../lowering/arrayChecks";
import type { char, int, Printable } from "../../primitives";
import * as utf16 from "../../unicode/utf16";
import { Appendable } from "./Appendable";
import { type CharSequence, textOf } from "./CharSequence";
import { comparand } from "./comparand";
import { OutOfMemoryError } from "./errors";
import { IndexOutOfBoundsException, StringIndexOutOfBoundsException } from "./exceptions";
import { nonNull } from "./nonNull";
import { JavaObject } from "./Object";
import { printedText } from "./stringOf";
import { checkIndex } from "./strings/bounds";
import { copyUnits, textOfUnits } from "./strings/codeUnits";
import { compareTo } from "./strings/equality";
import { TextBuffer } from "./TextBuffer";
import { IllegalArgumentException } from "./Throwable";

type Failure = new (message: string) => IndexOutOfBoundsException;

function checkRange(start: int, end: int, length: int, Failure: Failure = StringIndexOutOfBoundsException): void {
  if (start < 0 || start > end || end > length) throw new Failure(`start ${start}, end ${end}, length ${length}`);
}

function checkOffset(offset: int, length: int): void {
  if (offset < 0 || offset > length) throw new StringIndexOutOfBoundsException(`offset ${offset}, length ${length}`);
}

/** The second number is a count for a `char[]`, and an end for a `CharSequence`. */
function partOf(source: Printable, start: int, countOrEnd: int, ArrayFailure: Failure): string {
  if (source instanceof Uint16Array) {
    checkRange(start, (start + countOrEnd) | 0, source.length, ArrayFailure);
    return textOfUnits(source, start, start + countOrEnd);
  }
  const text = printedText(source);
  checkRange(start, countOrEnd, text.length, IndexOutOfBoundsException);
  return text.slice(start, countOrEnd);
}

/** What `StringBuilder` and `StringBuffer` share, which is everything but the name. */
export abstract class AbstractStringBuilder extends JavaObject implements CharSequence {
  protected static override readonly "~name": string = "java.lang.AbstractStringBuilder";
  protected static readonly "~serializable": boolean = true;

  static {
    Appendable.mark(this);
  }

  private readonly text = new TextBuffer();
  /** Only reported: it grows by Java's rule, whatever is really allocated. */
  private reserved: int;

  /** Starts empty, or with the given content. */
  constructor();
  constructor(capacity: int);
  /** @javaParameters String */
  constructor(content: CharSequence | null);
  constructor(initial: int | CharSequence | null = 16) {
    super();
    if (typeof initial !== "number") this.text.append(textOf(initial));
    this.reserved = typeof initial === "number" ? checkSize(initial) : this.text.length + 16;
  }

  /** The number of chars. */
  length(): int {
    return this.text.length;
  }

  /** Whether the length is 0. */
  isEmpty(): boolean {
    return this.text.length === 0;
  }

  /** How many chars Java's builder would have room for. */
  capacity(): int {
    return this.reserved;
  }

  /** Raises the capacity to `minimum`, or to twice its value plus 2 if that is more. */
  ensureCapacity(minimum: int): void {
    if (minimum > this.reserved) this.reserved = Math.max(minimum, this.reserved * 2 + 2);
  }

  /** Lowers the capacity to the length. */
  trimToSize(): void {
    this.reserved = this.text.length;
  }

  /** Cuts the content, or pads it with U+0000. */
  setLength(length: int): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(length);
    if (length < this.text.length) this.text.replace(length, this.text.length, "");
    else this.append("\0".repeat(length - this.text.length));
  }

  /** Adds the text of a value, or of a part of it, at the end. */
  append(value: Printable): this;
  append(chars: Uint16Array | null, offset: int, count: int): this;
  append(sequence: CharSequence | null, start: int, end: int): this;
  append(value: Printable, start?: int, countOrEnd?: int): this {
    if (start !== undefined) return this.append(partOf(value, start, countOrEnd!, IndexOutOfBoundsException));
    this.text.append(printedText(value));
    this.ensureCapacity(this.text.length);
    return this;
  }

  /**
   * `append`, for a `char[]`, which must not be null.
   * @javaName append
   */
  appendChars(chars: Uint16Array | null): this;
  appendChars(chars: Uint16Array | null, offset: int, count: int): this;
  appendChars(chars: Uint16Array | null, offset?: int, count?: int): this {
    return this.append(nonNull(chars), offset!, count!);
  }

  // These three serve calls through `Appendable`.
  appendChar(unit: char): this {
    return this.append(String.fromCharCode(unit));
  }

  appendText(sequence: CharSequence | null): this {
    return this.append(sequence);
  }

  appendRange(sequence: CharSequence | null, start: int, end: int): this {
    return this.append(sequence, start, end);
  }

  /** Adds the one or two chars of a code point at the end. */
  appendCodePoint(codePoint: int): this {
    return this.append(utf16.codePointToString(codePoint));
  }

  /** Adds a text or a code point so many times at the end. */
  repeat(codePoint: int, count: int): this;
  repeat(sequence: CharSequence | null, count: int): this;
  repeat(source: int | CharSequence | null, count: int): this {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    if (count === 0) return this;
    const text = typeof source === "number" ? utf16.codePointToString(source) : printedText(source);
    if (text.length * count > 0x7fffffff) throw new OutOfMemoryError("Required length exceeds implementation limit");
    return this.append(text.repeat(count));
  }

  /** Adds the text of a value, or of a part of it, before the char at `at`. */
  insert(at: int, value: Printable): this;
  insert(at: int, chars: Uint16Array | null, offset: int, count: int): this;
  insert(at: int, sequence: CharSequence | null, start: int, end: int): this;
  insert(at: int, value: Printable, start?: int, countOrEnd?: int): this {
    checkOffset(at, this.text.length);
    if (start === undefined) return this.replace(at, at, printedText(value));
    return this.replace(at, at, partOf(value, start, countOrEnd!, StringIndexOutOfBoundsException));
  }

  /**
   * `insert`, for a `char[]`, which must not be null.
   * @javaName insert
   */
  insertChars(at: int, chars: Uint16Array | null): this;
  insertChars(at: int, chars: Uint16Array | null, offset: int, count: int): this;
  insertChars(at: int, chars: Uint16Array | null, offset?: int, count?: int): this {
    checkOffset(at, this.text.length);
    return this.insert(at, nonNull(chars), offset!, count!);
  }

  /** Puts `text` in place of a range, whose end may lie past the content. */
  replace(start: int, end: int, text: string | null): this {
    const last = Math.min(end, this.text.length);
    checkRange(start, last, this.text.length);
    this.text.replace(start, last, nonNull(text));
    this.ensureCapacity(this.text.length);
    return this;
  }

  /** Removes a range, whose end may lie past the content. */
  delete(start: int, end: int): this {
    return this.replace(start, end, "");
  }

  /** Removes one char. */
  deleteCharAt(index: int): this {
    checkIndex(index, this.text.length);
    return this.delete(index, index + 1);
  }

  /** Reverses the content, keeping each surrogate pair in order. */
  reverse(): this {
    this.text.reverse();
    return this;
  }

  /** The char at an index. */
  charAt(index: int): char {
    checkIndex(index, this.text.length);
    return this.text.unitAt(index);
  }

  /** Changes the char at an index. */
  setCharAt(index: int, value: char): void {
    checkIndex(index, this.text.length);
    this.text.setUnitAt(index, value);
  }

  /** The code point that starts at an index. */
  codePointAt(index: int): int {
    return utf16.codePointAt(this, index, this.text.length);
  }

  /** The code point that ends before an index. */
  codePointBefore(index: int): int {
    if (index < 1 || index > this.text.length) throw new StringIndexOutOfBoundsException(index);
    return utf16.codePointBefore(this, index, 0);
  }

  /** How many code points a range holds. */
  codePointCount(start: int, end: int): int {
    return utf16.countCodePoints(this, start, end);
  }

  /** The index that lies `count` code points from `index`. */
  offsetByCodePoints(index: int, count: int): int {
    return utf16.offsetByCodePoints(this, 0, this.text.length, index, count);
  }

  /** Copies the chars of a range into `target`. */
  getChars(start: int, end: int, target: Uint16Array | null, offset: int): void {
    const part = this.substring(start, end);
    const chars = nonNull(target);
    checkRange(offset, (offset + part.length) | 0, chars.length, IndexOutOfBoundsException);
    copyUnits(part, chars, offset);
  }

  /** The content from `start` up to `end`, or to its end. */
  substring(start: int): string;
  substring(start: int, end: int): string;
  substring(start: int, end: int = this.text.length): string {
    checkRange(start, end, this.text.length);
    return this.text.slice(start, end);
  }

  /** The same as `substring`. */
  subSequence(start: int, end: int): string {
    return this.substring(start, end);
  }

  /** Where `part` first occurs, at or after `from`; -1 if nowhere. */
  indexOf(part: string | null): int;
  indexOf(part: string | null, from: int): int;
  indexOf(part: string | null, from: int = 0): int {
    return this.text.find(nonNull(part), Math.min(Math.max(from, 0), this.text.length), 1);
  }

  /** Where `part` last occurs, at or before `from`; -1 if nowhere. */
  lastIndexOf(part: string | null): int;
  lastIndexOf(part: string | null, from: int): int;
  lastIndexOf(part: string | null, from: int = this.text.length): int {
    return this.text.find(nonNull(part), Math.min(from, this.text.length - part!.length), -1);
  }

  /**
   * Orders by content, as strings are ordered. `equals` stays identity.
   * @javaParameters StringBuilder
   * @javaParameters StringBuffer
   */
  compareTo(other: AbstractStringBuilder | null): int {
    return compareTo(this.toString(), textOf(comparand(other, this.constructor)));
  }

  /** The content. */
  override toString(): string {
    return this.text.toString();
  }
}
