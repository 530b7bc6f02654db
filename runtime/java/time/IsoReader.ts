// Reads ISO texts as `DateTimeFormatter`'s constants do, down to their messages. So `parse` needs no formatter.
import type { int } from "../../primitives";
import { type CharSequence, textOf } from "../lang/CharSequence";
import { RuntimeException } from "../lang/Throwable";
import { requireNonNull } from "../util/Objects";
import { DateTimeException } from "./exceptions";
import { DateTimeParseException, parseFailure } from "./format/DateTimeParseException";

const [PLUS, MINUS, POINT, ZERO, COLON] = [43, 45, 46, 48, 58];

/** Each method reads one part into the fields, which it does not check against their ranges. */
export class IsoReader {
  year = 0;
  month = 0;
  day = 0;
  hour = 0;
  minute = 0;
  second = 0;
  nano = 0;
  /** In seconds. */
  offset = 0;
  position = 0;

  constructor(readonly text: string) {}

  fail(index = this.position): never {
    throw parseFailure(this.text, ` at index ${index}`, index);
  }

  /** Call it after the last part, before anything is made of the fields. */
  end(): this {
    if (this.position === this.text.length) return this;
    throw parseFailure(this.text, `, unparsed text found at index ${this.position}`, this.position);
  }

  /** For fields that make no value of the class. */
  refuse(type: string, fields: string, rest = ""): never {
    const parsed = `{${fields}},ISO${rest} of type java.time.format.Parsed`;
    throw new DateTimeException(`Unable to obtain ${type} from TemporalAccessor: ${parsed}`);
  }

  private codeAt(index: int): int {
    return index < this.text.length ? this.text.charCodeAt(index) : -1;
  }

  private skips(code: int): boolean {
    if (this.codeAt(this.position) !== code) return false;
    this.position++;
    return true;
  }

  /** In either case. */
  private skipsLetter(capital: string): boolean {
    return this.skips(capital.charCodeAt(0)) || this.skips(capital.charCodeAt(0) + 32);
  }

  dash(): this {
    return this.skips(MINUS) ? this : this.fail();
  }

  /** Reads as many digits as there are, up to `most`. */
  private digits(most: int): number {
    let value = 0;
    for (; most > 0; most--, this.position++) {
      const digit = this.codeAt(this.position) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    return value;
  }

  /** The two digits at an index, or -1. */
  private pairAt(index: int): int {
    const tens = this.codeAt(index) - ZERO;
    const ones = this.codeAt(index + 1) - ZERO;
    return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1 : tens * 10 + ones;
  }

  private pair(): int {
    const value = this.pairAt(this.position);
    if (value < 0) this.fail();
    this.position += 2;
    return value;
  }

  /** A colon and two digits up to `most`, or else -1 with nothing read. */
  private optionalPair(most: int): int {
    const value = this.codeAt(this.position) === COLON ? this.pairAt(this.position + 1) : -1;
    if (value < 0 || value > most) return -1;
    this.position += 3;
    return value;
  }

  /** Any sign and any digits, as `Year` takes them. */
  lenientYear(): this {
    const isNegative = !this.skips(PLUS) && this.skips(MINUS);
    const start = this.position;
    const value = this.digits(9);
    this.year = isNegative ? 0 - value : value;
    return this.position > start ? this : this.fail();
  }

  /** A year has four digits, or more after a sign. */
  yearMonth(): this {
    const start = this.position;
    const isPositive = this.skips(PLUS);
    const isNegative = !isPositive && this.skips(MINUS);
    const first = this.position;
    const value = this.digits(10);
    const count = this.position - first;
    if (count < 4) this.fail(first);
    if (isNegative ? value === 0 : isPositive !== count > 4) this.fail(start);
    this.year = isNegative ? -value : value;
    this.month = this.dash().pair();
    return this;
  }

  monthDay(): this {
    if (!this.text.startsWith("--")) this.fail();
    this.month = this.dash().dash().pair();
    this.day = this.dash().pair();
    return this;
  }

  date(): this {
    this.day = this.yearMonth().dash().pair();
    return this;
  }

  time(needsSeconds = false): this {
    this.hour = this.pair();
    this.minute = this.skips(COLON) ? this.pair() : this.fail();
    const second = !needsSeconds ? this.optionalPair(99) : this.skips(COLON) ? this.pair() : this.fail();
    if (second < 0) return this;
    this.second = second;
    if (!this.skips(POINT)) return this;
    const start = this.position;
    let nano = this.digits(9);
    for (let count = this.position - start; count < 9; count++) nano *= 10;
    this.nano = nano | 0;
    return this;
  }

  dateTime(needsSeconds = false): this {
    return this.date().skipsLetter("T") ? this.time(needsSeconds) : this.fail();
  }

  zoneOffset(needsMinutes: boolean): this {
    const start = this.position;
    if (this.skipsLetter("Z")) return this;
    const sign = this.skips(PLUS) ? 1 : this.skips(MINUS) ? -1 : this.fail();
    const hours = this.pairAt(this.position);
    if (hours < 0 || hours > 59) this.fail(start);
    this.position += 2;
    const minutes = this.optionalPair(59);
    if (minutes < 0 && needsMinutes) this.fail(start);
    const seconds = minutes < 0 ? -1 : this.optionalPair(59);
    if (hours > 23) throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
    this.offset = (sign * (hours * 3600 + Math.max(minutes, 0) * 60 + Math.max(seconds, 0))) | 0;
    return this;
  }
}

/** @param read Reads the parts and makes the value. What it throws becomes the cause of a failure to parse. */
export function parseIso<T>(source: CharSequence | null, read: (reader: IsoReader) => T): T {
  const text = textOf(requireNonNull(source, "text"));
  try {
    return read(new IsoReader(text));
  } catch (error) {
    if (error instanceof DateTimeParseException || !(error instanceof RuntimeException)) throw error;
    throw parseFailure(text, `: ${error.getMessage()}`, 0, error);
  }
}
