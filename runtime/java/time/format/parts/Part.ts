// A formatter is a tree of parts, each of which writes and reads one piece of the text.
import { IndexOutOfBoundsException } from "../../../lang/exceptions";
import { stringOf } from "../../../lang/stringOf";
import { regionMatches } from "../../../lang/strings/letterCase";
import type { Locale } from "../../../util/Locale";
import { type BaseAccessor, wholeIn } from "../../BaseAccessor";
import { DateTimeException } from "../../exceptions";
import { ChronoField } from "../../temporal/ChronoField";
import type { TemporalAccessor } from "../../temporal/TemporalAccessor";
import type { TemporalField } from "../../temporal/TemporalField";
import type { TemporalQuery } from "../../temporal/TemporalQuery";
import type { Whole } from "../../whole";
import type { DecimalStyle } from "../DecimalStyle";
import { Parsed } from "../Parsed";

export interface Part {
  /** Undefined if, in an optional section, the value lacks what the part writes. */
  write(writer: Writer): string | undefined;
  /** Gives the position after what it has read, or the complement of the position of an error. */
  read(reader: Reader, text: string, at: number): number;
  toString(): string;
}

export interface Conventions {
  readonly locale: Locale;
  readonly decimalStyle: DecimalStyle;
}

/** The state of one call of `format`. */
export class Writer {
  /** How many optional sections are open. */
  optionalDepth = 0;
  /** After an exception, what had been written until then. */
  unfinished = "";
  private readonly zero: number;

  constructor(
    readonly temporal: TemporalAccessor,
    readonly conventions: Conventions,
  ) {
    this.zero = conventions.decimalStyle.getZeroDigit();
  }

  valueOf(field: TemporalField): Whole | undefined {
    const { temporal } = this;
    if (this.optionalDepth > 0 && !temporal.isSupportedField(field)) return undefined;
    // `wholeIn` alone would do, but its two `instanceof` are slow.
    return "~get" in temporal && field.constructor === ChronoField
      ? (temporal as BaseAccessor)["~get"](field as ChronoField)
      : wholeIn(temporal, field);
  }

  answerTo<R>(query: TemporalQuery<R | null>): R | undefined {
    const answer = this.temporal.query(query);
    if (answer !== null || this.optionalDepth > 0) return answer ?? undefined;
    throw new DateTimeException(`Unable to extract ${stringOf(query)} from temporal ${this.temporal}`);
  }

  /** Rewrites ASCII digits as the locale's. */
  localDigits(digits: string): string {
    const { zero } = this;
    return zero === 0x30 ? digits : digits.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));
  }
}

/** The state of one call of `parse`. */
export class Reader {
  parsed = new Parsed();
  isCaseSensitive = true;
  isStrict = true;

  constructor(readonly conventions: Conventions) {}

  /** One with the same settings that has read nothing yet. */
  blank(): Reader {
    return Object.assign(new Reader(this.conventions), {
      isCaseSensitive: this.isCaseSensitive,
      isStrict: this.isStrict,
    });
  }

  /** A field that is read twice must have the same value. */
  store(field: TemporalField, value: Whole, start: number, end: number): number {
    const { values } = this.parsed;
    const old = values.get(field);
    values.set(field, value);
    return old === undefined || old === value ? end : ~start;
  }

  matches(text: string, at: number, expected: string): boolean {
    return (
      text.startsWith(expected, at) ||
      (!this.isCaseSensitive && regionMatches(text, true, at, expected, 0, expected.length))
    );
  }
}

export function checkPosition(text: string, at: number): void {
  if (at < 0 || at > text.length) throw new IndexOutOfBoundsException();
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
