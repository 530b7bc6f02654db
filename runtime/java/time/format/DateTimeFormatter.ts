import type { Appendable } from "../../lang/Appendable";
import { JavaBoolean } from "../../lang/Boolean";
import { type CharSequence, textOf } from "../../lang/CharSequence";
import { IndexOutOfBoundsException, UnsupportedOperationException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { StringBuilder } from "../../lang/StringBuilder";
import { IllegalArgumentException, NullPointerException, RuntimeException } from "../../lang/Throwable";
import { IOException } from "../../io/exceptions";
import type { Format } from "../../text/Format";
import { ParsePosition } from "../../text/ParsePosition";
import { unmodifiableSet } from "../../util/Collections";
import { HashSet } from "../../util/HashSet";
import { formatLocale, type Locale } from "../../util/Locale";
import { requireNonNull } from "../../util/Objects";
import type { Set } from "../../util/Set";
import { Chronology, IsoChronology } from "../chrono/Chronology";
import { DateTimeException } from "../exceptions";
import { Period } from "../Period";
import type { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { TemporalField } from "../temporal/TemporalField";
import type { TemporalQuery, TemporalQueryLike } from "../temporal/TemporalQuery";
import type { ZoneId } from "../ZoneId";
import { ClassicFormat } from "./ClassicFormat";
import { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder";
import { DateTimeParseException, parseFailure } from "./DateTimeParseException";
import { DecimalStyle } from "./DecimalStyle";
import type { FormatStyle } from "./FormatStyle";
import { overridden } from "./overriding";
import { Parsed } from "./Parsed";
import { type Conventions, Reader, Writer } from "./parts/Part";
import type { Sequence } from "./parts/structure";
import { ResolverStyle } from "./ResolverStyle";
import { resolve } from "./resolving";
import { standardFormat } from "./standardFormats";

interface Settings extends Conventions {
  readonly resolverStyle: ResolverStyle;
  readonly resolverFields: Set<TemporalField> | null;
  readonly chronology: Chronology | null;
  readonly zone: ZoneId | null;
}

const excessDaysQuery: TemporalQuery<Period> = (temporal) =>
  Period.ofDays(temporal instanceof Parsed ? temporal.excessDays : 0);
const leapSecondQuery: TemporalQuery<JavaBoolean> = (temporal) =>
  JavaBoolean.valueOf(temporal instanceof Parsed && temporal.hasLeapSecond);

function localized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): DateTimeFormatter {
  return new DateTimeFormatterBuilder()
    .appendLocalized(dateStyle, timeStyle)
    .toFormatter()
    .withChronology(IsoChronology.INSTANCE);
}

/** Whatever goes wrong in parsing is reported with the text. */
function reported(text: string, error: unknown): unknown {
  if (error instanceof DateTimeParseException || !(error instanceof RuntimeException)) return error;
  return parseFailure(text, `: ${error.getMessage()}`, 0, error);
}

function firstAnswer(parsed: Parsed, queries: readonly (TemporalQueryLike<unknown> | null)[]): TemporalAccessor {
  for (const query of queries) {
    try {
      return parsed.query(query) as TemporalAccessor;
    } catch (error) {
      if (!(error instanceof RuntimeException)) throw error;
    }
  }
  throw new DateTimeException("Unable to convert parsed text using any of the specified queries");
}

/** Writes and reads dates and times. It never changes: each `with` method gives another. */
export class DateTimeFormatter extends JavaObject {
  protected static override readonly "~name": string = "java.time.format.DateTimeFormatter";

  readonly "~parts": Sequence;
  readonly #settings: Settings;

  private constructor(parts: Sequence, settings: Settings) {
    super();
    this["~parts"] = parts;
    this.#settings = settings;
  }

  static "~of"(parts: Sequence, locale: Locale): DateTimeFormatter {
    const resolving = { resolverStyle: ResolverStyle.SMART, resolverFields: null, chronology: null, zone: null };
    return new DateTimeFormatter(parts, { locale, decimalStyle: DecimalStyle.STANDARD, ...resolving });
  }

  static get ISO_LOCAL_DATE(): DateTimeFormatter {
    return standardFormat("ISO_LOCAL_DATE");
  }

  static get ISO_OFFSET_DATE(): DateTimeFormatter {
    return standardFormat("ISO_OFFSET_DATE");
  }

  static get ISO_DATE(): DateTimeFormatter {
    return standardFormat("ISO_DATE");
  }

  static get ISO_LOCAL_TIME(): DateTimeFormatter {
    return standardFormat("ISO_LOCAL_TIME");
  }

  static get ISO_OFFSET_TIME(): DateTimeFormatter {
    return standardFormat("ISO_OFFSET_TIME");
  }

  static get ISO_TIME(): DateTimeFormatter {
    return standardFormat("ISO_TIME");
  }

  static get ISO_LOCAL_DATE_TIME(): DateTimeFormatter {
    return standardFormat("ISO_LOCAL_DATE_TIME");
  }

  static get ISO_OFFSET_DATE_TIME(): DateTimeFormatter {
    return standardFormat("ISO_OFFSET_DATE_TIME");
  }

  static get ISO_ZONED_DATE_TIME(): DateTimeFormatter {
    return standardFormat("ISO_ZONED_DATE_TIME");
  }

  static get ISO_DATE_TIME(): DateTimeFormatter {
    return standardFormat("ISO_DATE_TIME");
  }

  static get ISO_ORDINAL_DATE(): DateTimeFormatter {
    return standardFormat("ISO_ORDINAL_DATE");
  }

  static get ISO_WEEK_DATE(): DateTimeFormatter {
    return standardFormat("ISO_WEEK_DATE");
  }

  static get ISO_INSTANT(): DateTimeFormatter {
    return standardFormat("ISO_INSTANT");
  }

  static get BASIC_ISO_DATE(): DateTimeFormatter {
    return standardFormat("BASIC_ISO_DATE");
  }

  static get RFC_1123_DATE_TIME(): DateTimeFormatter {
    return standardFormat("RFC_1123_DATE_TIME");
  }

  static ofPattern(pattern: string | null, locale: Locale | null = formatLocale()): DateTimeFormatter {
    return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter(locale);
  }

  static ofLocalizedDate(dateStyle: FormatStyle | null): DateTimeFormatter {
    return localized(requireNonNull(dateStyle, "dateStyle"), null);
  }

  static ofLocalizedTime(timeStyle: FormatStyle | null): DateTimeFormatter {
    return localized(null, requireNonNull(timeStyle, "timeStyle"));
  }

  static ofLocalizedDateTime(dateStyle: FormatStyle | null, timeStyle?: FormatStyle | null): DateTimeFormatter {
    if (timeStyle === undefined) return localized(requireNonNull(dateStyle, "dateTimeStyle"), dateStyle);
    return localized(requireNonNull(dateStyle, "dateStyle"), requireNonNull(timeStyle, "timeStyle"));
  }

  static parsedExcessDays(): TemporalQuery<Period> {
    return excessDaysQuery;
  }

  static parsedLeapSecond(): TemporalQuery<JavaBoolean> {
    return leapSecondQuery;
  }

  #with(changes: Partial<Settings>): DateTimeFormatter {
    return new DateTimeFormatter(this["~parts"], { ...this.#settings, ...changes });
  }

  getLocale(): Locale {
    return this.#settings.locale;
  }

  withLocale(locale: Locale | null): DateTimeFormatter {
    return this.#with({ locale: requireNonNull(locale, "locale") });
  }

  /** Also takes the locale's digits and chronology. */
  localizedBy(given: Locale | null): DateTimeFormatter {
    const locale = nonNull(given);
    if (locale.getUnicodeLocaleType("tz") !== null)
      throw new UnsupportedOperationException(`The time zone in the locale ${locale} is not supported. Use withZone.`);
    return this.#with({ locale, decimalStyle: DecimalStyle.of(locale), chronology: Chronology.ofLocale(locale) });
  }

  getDecimalStyle(): DecimalStyle {
    return this.#settings.decimalStyle;
  }

  withDecimalStyle(decimalStyle: DecimalStyle | null): DateTimeFormatter {
    return this.#with({ decimalStyle: requireNonNull(decimalStyle, "decimalStyle") });
  }

  getChronology(): Chronology | null {
    return this.#settings.chronology;
  }

  withChronology(chronology: Chronology | null): DateTimeFormatter {
    return this.#with({ chronology });
  }

  getZone(): ZoneId | null {
    return this.#settings.zone;
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    return this.#with({ zone });
  }

  getResolverStyle(): ResolverStyle {
    return this.#settings.resolverStyle;
  }

  withResolverStyle(resolverStyle: ResolverStyle | null): DateTimeFormatter {
    return this.#with({ resolverStyle: requireNonNull(resolverStyle, "resolverStyle") });
  }

  getResolverFields(): Set<TemporalField> | null {
    return this.#settings.resolverFields;
  }

  /** Null stands for all fields. */
  withResolverFields(fields: Set<TemporalField> | null): DateTimeFormatter;
  withResolverFields(...fields: TemporalField[]): DateTimeFormatter;
  withResolverFields(...args: (Set<TemporalField> | TemporalField | null)[]): DateTimeFormatter {
    if (args.length === 1 && args[0] === null) return this.withResolverFieldsArray(null);
    return this.withResolverFieldsArray(args.flatMap((one) => (one && Symbol.iterator in one ? [...one] : [one!])));
  }

  /** @javaName withResolverFields */
  withResolverFieldsArray(given: TemporalField[] | null): DateTimeFormatter {
    if (!given) return this.#with({ resolverFields: null });
    const fields = new HashSet<TemporalField>();
    for (const field of given) fields.add(field);
    return this.#with({ resolverFields: unmodifiableSet(fields) });
  }

  #writerOf(temporal: TemporalAccessor | null): Writer {
    const settings = this.#settings;
    const shown = overridden(requireNonNull(temporal, "temporal"), settings.chronology, settings.zone);
    return new Writer(shown, settings);
  }

  format(temporal: TemporalAccessor | null): string {
    return this["~parts"].write(this.#writerOf(temporal));
  }

  formatTo(temporal: TemporalAccessor | null, appendable: Appendable | null): void {
    requireNonNull(temporal, "temporal");
    const [target, writer] = [requireNonNull(appendable, "appendable"), this.#writerOf(temporal)];
    try {
      target.appendText(this["~parts"].write(writer));
    } catch (error) {
      // Java writes straight into a StringBuilder, so that keeps the start of the text.
      if (target instanceof StringBuilder) target.appendText(writer.unfinished);
      throw error instanceof IOException ? new DateTimeException(error.getMessage(), error) : error;
    }
  }

  /** Null if the text does not fit, with the error's index in `position`. */
  "~read"(text: string, position: ParsePosition): Parsed | null {
    const reader = new Reader(this.#settings);
    const end = this["~parts"].read(reader, text, position.getIndex());
    if (end < 0) position.setErrorIndex(~end);
    else position.setIndex(end);
    return end < 0 ? null : reader.parsed;
  }

  "~resolve"(parsed: Parsed): Parsed {
    const { chronology, zone, resolverFields, resolverStyle } = this.#settings;
    parsed.chronology ??= chronology ?? IsoChronology.INSTANCE;
    parsed.zone ??= zone;
    if (resolverFields)
      for (const field of parsed.values.keys()) if (!resolverFields.contains(field)) parsed.values.delete(field);
    resolve(parsed, resolverStyle);
    return parsed;
  }

  /** Without a position, the whole text must fit. */
  #parse(text: string, given?: ParsePosition): Parsed {
    const position = given ?? new ParsePosition(0);
    const parsed = this["~read"](text, position);
    const [end, error] = [position.getIndex(), position.getErrorIndex()];
    if (!parsed || error >= 0) throw parseFailure(text, ` at index ${error}`, error);
    if (!given && end < text.length) throw parseFailure(text, `, unparsed text found at index ${end}`, end);
    return this["~resolve"](parsed);
  }

  parse(text: CharSequence | null): TemporalAccessor;
  parse(text: CharSequence | null, position: ParsePosition | null): TemporalAccessor;
  parse<T>(text: CharSequence | null, query: TemporalQueryLike<T> | null): T;
  parse(given: CharSequence | null, second?: ParsePosition | TemporalQueryLike<unknown> | null): unknown {
    const text = textOf(requireNonNull(given, "text"));
    if (second === null) throw new NullPointerException("query");
    try {
      if (second instanceof ParsePosition) return this.#parse(text, second);
      return second ? this.#parse(text).query(second) : this.#parse(text);
    } catch (error) {
      throw second instanceof ParsePosition && error instanceof IndexOutOfBoundsException
        ? error
        : reported(text, error);
    }
  }

  /** The answer of the first query that has one. */
  parseBest(text: CharSequence | null, ...queries: (TemporalQueryLike<unknown> | null)[]): TemporalAccessor {
    return this.parseBestArray(text, queries);
  }

  /** @javaName parseBest */
  parseBestArray(given: CharSequence | null, list: (TemporalQueryLike<unknown> | null)[] | null): TemporalAccessor {
    const [text, queries] = [textOf(requireNonNull(given, "text")), requireNonNull(list, "queries")];
    if (queries.length < 2) throw new IllegalArgumentException("At least two queries must be specified");
    try {
      return firstAnswer(this.#parse(text), queries);
    } catch (error) {
      throw reported(text, error);
    }
  }

  parseUnresolved(text: CharSequence | null, position: ParsePosition | null): TemporalAccessor | null {
    return this["~read"](textOf(requireNonNull(text, "text")), requireNonNull(position, "position"));
  }

  toFormat(): Format;
  toFormat(query: TemporalQueryLike<unknown> | null): Format;
  toFormat(query: TemporalQueryLike<unknown> | null = (parsed) => parsed): Format {
    return new ClassicFormat(this, requireNonNull(query, "parseQuery"));
  }

  override toString(): string {
    return this["~parts"].parts.join("");
  }
}
