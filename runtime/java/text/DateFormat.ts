// `DateFormat` makes instances of its subclass, so the two share a module.
import { declareEntries } from "../../conversion/entries";
import type { int, Reference } from "../../primitives";
import { AbstractMethodError } from "../lang/errors";
import { nonNull } from "../lang/nonNull";
import { JavaNumber } from "../lang/Number";
import { StringBuffer } from "../lang/StringBuilder";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";
import { Calendar } from "../util/dates/Calendar";
import { JavaDate } from "../util/dates/Date";
import { localePattern } from "../util/dates/localePatterns";
import type { TimeZone } from "../util/dates/TimeZone";
import { formatLocale, type Locale } from "../util/Locale";
import { sourceOf } from "../util/locale/intl";
import type { AttributedCharacterIterator } from "./CharacterIterator";
import { DateFormatSymbols } from "./DateFormatSymbols";
import { DateField, dateFields } from "./dates/DateField";
import { DateReader } from "./dates/DateReader";
import { compilePattern, LETTERS, translatePattern } from "./dates/pattern";
import { type DateSettings, fieldText } from "./dates/writing";
import { FieldPosition } from "./FieldPosition";
import { FieldText } from "./FieldText";
import { Format, parseOrThrow } from "./Format";
import { NumberFormat } from "./NumberFormat";
import type { ParsePosition } from "./ParsePosition";

type Buffer = StringBuffer | null;
type Position = FieldPosition | null;

function checkStyle(style: int, kind: string): int {
  if (style < 0 || style > 3) throw new IllegalArgumentException(`Illegal ${kind} style ${style}`);
  return style;
}

function styledFormat(dateStyle: int, timeStyle: int, locale: Locale | null): DateFormat {
  return new SimpleDateFormat(localePattern(dateStyle, timeStyle, sourceOf(nonNull(locale))), locale);
}

function dateOf(value: Reference | null): JavaDate {
  if (value instanceof JavaDate) return value;
  if (value instanceof JavaNumber) return new JavaDate(value.longValue());
  throw new IllegalArgumentException("Cannot format given Object as a Date");
}

/** Formats and parses a `Date` in the way of a locale. */
export abstract class DateFormat extends Format {
  protected static override readonly "~name": string = "java.text.DateFormat";
  static {
    declareEntries(this, {
      format: ["formatValue", "formatObjectTo", "formatDate", "formatDateTo"],
      parse: ["parseText", "parseAt"],
    });
  }

  static readonly ERA_FIELD: int = 0;
  static readonly YEAR_FIELD: int = 1;
  static readonly MONTH_FIELD: int = 2;
  static readonly DATE_FIELD: int = 3;
  static readonly HOUR_OF_DAY1_FIELD: int = 4;
  static readonly HOUR_OF_DAY0_FIELD: int = 5;
  static readonly MINUTE_FIELD: int = 6;
  static readonly SECOND_FIELD: int = 7;
  static readonly MILLISECOND_FIELD: int = 8;
  static readonly DAY_OF_WEEK_FIELD: int = 9;
  static readonly DAY_OF_YEAR_FIELD: int = 10;
  static readonly DAY_OF_WEEK_IN_MONTH_FIELD: int = 11;
  static readonly WEEK_OF_YEAR_FIELD: int = 12;
  static readonly WEEK_OF_MONTH_FIELD: int = 13;
  static readonly AM_PM_FIELD: int = 14;
  static readonly HOUR1_FIELD: int = 15;
  static readonly HOUR0_FIELD: int = 16;
  static readonly TIMEZONE_FIELD: int = 17;
  static readonly FULL: int = 0;
  static readonly LONG: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly SHORT: int = 3;
  static readonly DEFAULT: int = 2;

  protected calendar: Calendar | null = null;
  protected numberFormat: NumberFormat | null = null;

  static override get Field(): typeof DateField {
    return DateField;
  }

  static getInstance(): DateFormat {
    return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT);
  }

  static getDateInstance(style: int = DateFormat.DEFAULT, locale: Locale | null = formatLocale()): DateFormat {
    return styledFormat(checkStyle(style, "date"), -1, locale);
  }

  static getTimeInstance(style: int = DateFormat.DEFAULT, locale: Locale | null = formatLocale()): DateFormat {
    return styledFormat(-1, checkStyle(style, "time"), locale);
  }

  static getDateTimeInstance(): DateFormat;
  static getDateTimeInstance(dateStyle: int, timeStyle: int, locale?: Locale | null): DateFormat;
  static getDateTimeInstance(
    dateStyle: int = 2,
    timeStyle: int = 2,
    locale: Locale | null = formatLocale(),
  ): DateFormat {
    checkStyle(timeStyle, "time");
    return styledFormat(checkStyle(dateStyle, "date"), timeStyle, locale);
  }

  /** @entry */
  override format(date: JavaDate | null): string;
  override format(value: Reference | null): string;
  override format(date: JavaDate | null, buffer: Buffer, position: Position): StringBuffer;
  override format(value: Reference | null, buffer: Buffer, position: Position): StringBuffer;
  override format(value: Reference | null, buffer?: Buffer, position?: Position): string | StringBuffer {
    if (!(value instanceof JavaDate))
      return buffer === undefined ? this.formatValue(value) : this.formatObjectTo(value, buffer, position!);
    return buffer === undefined ? this.formatDate(value) : this.formatDateTo(value, buffer, position!);
  }

  override formatObjectTo(value: Reference | null, buffer: Buffer, position: Position): StringBuffer {
    return this.formatDateTo(dateOf(value), buffer, position);
  }

  /** @javaName format */
  formatDate(date: JavaDate | null): string {
    return this.formatDateTo(date, new StringBuffer(), new FieldPosition(0)).toString();
  }

  /** @javaName format */
  formatDateTo(_date: JavaDate | null, _buffer: Buffer, _position: Position): StringBuffer {
    throw new AbstractMethodError(`${this.getClass().getName()}.format(Date, StringBuffer, FieldPosition)`);
  }

  /** @entry */
  parse(text: string | null): JavaDate;
  parse(text: string | null, position: ParsePosition | null): JavaDate | null;
  parse(text: string | null, position?: ParsePosition | null): JavaDate | null {
    return position === undefined ? this.parseText(text) : this.parseAt(text, position);
  }

  /** @javaName parse */
  parseText(text: string | null): JavaDate {
    return parseOrThrow((position) => this.parseAt(text, position), `Unparseable date: "${text}"`);
  }

  /** @javaName parse */
  parseAt(_text: string | null, _position: ParsePosition | null): JavaDate | null {
    throw new AbstractMethodError(`${this.getClass().getName()}.parse(String, ParsePosition)`);
  }

  override parseObjectAt(text: string | null, position: ParsePosition | null): Reference | null {
    return this.parseAt(text, position);
  }

  getCalendar(): Calendar {
    return this.calendar!;
  }

  setCalendar(calendar: Calendar | null): void {
    this.calendar = calendar;
  }

  getNumberFormat(): NumberFormat {
    return this.numberFormat!;
  }

  setNumberFormat(numberFormat: NumberFormat | null): void {
    this.numberFormat = numberFormat;
  }

  getTimeZone(): TimeZone {
    return nonNull(this.calendar).getTimeZone();
  }

  setTimeZone(zone: TimeZone | null): void {
    nonNull(this.calendar).setTimeZone(zone);
  }

  isLenient(): boolean {
    return nonNull(this.calendar).isLenient();
  }

  setLenient(lenient: boolean): void {
    nonNull(this.calendar).setLenient(lenient);
  }

  override equals(other: Reference | null): boolean {
    if (this === other) return true;
    if (!(other instanceof DateFormat) || other.constructor !== this.constructor) return false;
    const [own, others] = [nonNull(this.calendar), nonNull(other.calendar)];
    return (
      own.getFirstDayOfWeek() === others.getFirstDayOfWeek() &&
      own.getMinimalDaysInFirstWeek() === others.getMinimalDaysInFirstWeek() &&
      own.isLenient() === others.isLenient() &&
      nonNull(own.getTimeZone()).equals(others.getTimeZone()) &&
      nonNull(this.numberFormat).equals(other.numberFormat)
    );
  }

  override hashCode(): int {
    return nonNull(this.numberFormat).hashCode();
  }

  override clone(): Reference {
    const copy = super.clone() as DateFormat;
    copy.calendar = nonNull(this.calendar).clone() as Calendar;
    copy.numberFormat = nonNull(this.numberFormat).clone() as NumberFormat;
    return copy;
  }
}

export declare namespace DateFormat {
  type Field = DateField;
}

/** Formats and parses by a pattern such as `yyyy-MM-dd HH:mm`. */
export class SimpleDateFormat extends DateFormat {
  protected static override readonly "~name": string = "java.text.SimpleDateFormat";

  private pattern = "";
  private symbols: DateFormatSymbols;
  private hasOwnSymbols: boolean;
  private readonly locale: Locale;
  /** A year of two digits is within the hundred years from here. */
  private century!: { readonly start: JavaDate; readonly year: int };

  constructor();
  constructor(pattern: string | null);
  constructor(pattern: string | null, locale: Locale | null);
  constructor(pattern: string | null, symbols: DateFormatSymbols | null);
  constructor(
    pattern: string | null = localePattern(DateFormat.SHORT, DateFormat.SHORT, sourceOf(formatLocale())),
    texts: Locale | DateFormatSymbols | null = formatLocale(),
  ) {
    super();
    if (pattern === null || texts === null) throw new NullPointerException();
    this.hasOwnSymbols = texts instanceof DateFormatSymbols;
    this.locale = texts instanceof DateFormatSymbols ? formatLocale() : texts;
    this.symbols =
      texts instanceof DateFormatSymbols ? (texts.clone() as DateFormatSymbols) : new DateFormatSymbols(texts);
    this.calendar = Calendar.getInstance(this.locale);
    this.usePattern(pattern);
    this.numberFormat = NumberFormat.getIntegerInstance(this.locale);
    this.numberFormat.setGroupingUsed(false);
    this.calendar.add(Calendar.YEAR, -80);
    this.startCentury(this.calendar.getTime());
  }

  private usePattern(pattern: string): void {
    compilePattern(pattern);
    this.pattern = pattern;
  }

  private startCentury(start: JavaDate): void {
    nonNull(this.calendar).setTime(start);
    this.century = { start, year: this.calendar!.get(Calendar.YEAR) };
  }

  get2DigitYearStart(): JavaDate {
    return this.century.start.clone() as JavaDate;
  }

  set2DigitYearStart(start: JavaDate | null): void {
    this.startCentury(new JavaDate(nonNull(start).getTime()));
  }

  toPattern(): string {
    return this.pattern;
  }

  applyPattern(pattern: string | null): void {
    this.usePattern(nonNull(pattern));
  }

  toLocalizedPattern(): string {
    return translatePattern(this.pattern, LETTERS, this.symbols.getLocalPatternChars());
  }

  applyLocalizedPattern(pattern: string | null): void {
    this.usePattern(translatePattern(nonNull(pattern), this.symbols.getLocalPatternChars(), LETTERS));
  }

  getDateFormatSymbols(): DateFormatSymbols {
    return this.symbols.clone() as DateFormatSymbols;
  }

  setDateFormatSymbols(symbols: DateFormatSymbols | null): void {
    this.symbols = nonNull(symbols).clone() as DateFormatSymbols;
    this.hasOwnSymbols = true;
  }

  private settings(): DateSettings {
    const { symbols, locale, hasOwnSymbols } = this;
    return { calendar: this.calendar!, numbers: this.numberFormat!, symbols, locale, hasOwnSymbols };
  }

  private textOf(date: JavaDate | null): FieldText {
    const [settings, text] = [this.settings(), new FieldText()];
    settings.calendar.setTime(date);
    for (const piece of compilePattern(this.pattern)) {
      if (typeof piece === "string") text.append(piece);
      else text.append(fieldText(piece, settings), dateFields()[piece.id], piece.id);
    }
    return text;
  }

  override formatDateTo(date: JavaDate | null, buffer: Buffer, position: Position): StringBuffer {
    nonNull(position).setBeginIndex(0);
    position!.setEndIndex(0);
    return this.textOf(date).writeTo(buffer, position);
  }

  override formatToCharacterIterator(value: Reference | null): AttributedCharacterIterator {
    if (value === null) throw new NullPointerException("formatToCharacterIterator must be passed non-null object");
    return this.textOf(dateOf(value)).toIterator();
  }

  override parseAt(text: string | null, position: ParsePosition | null): JavaDate | null {
    const reader = new DateReader(this.settings(), this.century.year, nonNull(text), nonNull(position).getIndex());
    const date = reader.read(compilePattern(this.pattern)) ? this.dateFrom(reader) : null;
    if (date) position!.setIndex(reader.at);
    else position!.setErrorIndex(reader.at);
    return date;
  }

  /** Null if the calendar is not lenient, and has no such date. */
  private dateFrom(reader: DateReader): JavaDate | null {
    try {
      const date = reader.fill(0).getTime();
      return reader.isYearAmbiguous && date.before(this.century.start) ? reader.fill(100).getTime() : date;
    } catch (error) {
      if (error instanceof IllegalArgumentException) return null;
      throw error;
    }
  }

  override equals(other: Reference | null): boolean {
    if (!super.equals(other)) return false;
    const { pattern, symbols } = other as SimpleDateFormat;
    return pattern === this.pattern && symbols.equals(this.symbols);
  }

  override hashCode(): int {
    return hashCode(this.pattern);
  }
}
