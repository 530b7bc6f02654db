import type { int, long } from "../../primitives";
import { IllegalArgumentException } from "../lang/Throwable";
import { BufferedReader, CR, LF } from "./BufferedReader";
import { Reader } from "./Reader";

/** A buffered reader that counts lines. `read()` gives each line's end as one LF. */
export class LineNumberReader extends BufferedReader {
  protected static override readonly "~name": string = "java.io.LineNumberReader";

  #lineNumber = 0;
  /** Whether `read` last gave a CR, and whether it has given chars since the last line's end. */
  #afterCr = false;
  #isInLine = false;
  #marked: [lineNumber: int, afterCr: boolean] = [0, false];
  #hasEndedLine = false;

  setLineNumber(lineNumber: int): void {
    this.#lineNumber = lineNumber;
  }

  getLineNumber(): int {
    return this.#lineNumber;
  }

  /** The end of the input ends a line too. */
  #count(unit: int): void {
    const isEnd = unit === CR || (unit === LF ? !this.#afterCr : unit === -1 && this.#isInLine);
    if (isEnd) this.#lineNumber = (this.#lineNumber + 1) | 0;
    this.#afterCr = unit === CR;
    this.#isInLine = unit !== CR && unit !== LF && unit !== -1;
  }

  override readOne(): int {
    let unit = super.readOne();
    if (this.#afterCr && unit === LF) unit = super.readOne();
    this.#afterCr = false;
    this.#count(unit);
    return unit === CR ? LF : unit;
  }

  override readRange(chars: Uint16Array | null, offset: int, count: int): int {
    const size = super.readRange(chars, offset, count);
    if (size < 0) this.#count(-1);
    for (let i = 0; i < size; i++) this.#count(chars![offset + i]);
    return size;
  }

  override readLine(): string | null {
    this["~followsCr"] ||= this.#afterCr;
    this.#hasEndedLine = false;
    const line = super.readLine();
    this.#afterCr = false;
    this.#count(line === null && !this.#hasEndedLine ? -1 : LF);
    return line;
  }

  protected override "~endLine"(): void {
    this.#hasEndedLine = true;
  }

  override skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("skip() value is negative");
    const skipped = Reader.prototype.skip.call(this, count);
    if (skipped > 0n) this.#isInLine = false;
    return skipped;
  }

  override mark(readLimit: int): void {
    super.mark(this.#afterCr ? readLimit + 1 : readLimit);
    this.#marked = [this.#lineNumber, this.#afterCr];
  }

  override reset(): void {
    super.reset();
    [this.#lineNumber, this.#afterCr] = this.#marked;
  }
}
