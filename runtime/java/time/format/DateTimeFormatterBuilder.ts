import type { char, int, long } from "../../../primitives";
import { ClassCastException } from "../../lang/exceptions";
import type { Long } from "../../lang/Long";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException, IllegalStateException } from "../../lang/Throwable";
import { localePattern } from "../../util/dates/localePatterns";
import { formatLocale, type Locale } from "../../util/Locale";
import { sourceOf } from "../../util/locale/intl";
import type { Map } from "../../util/Map";
import { memoized } from "../../util/memoized";
import { requireNonNull } from "../../util/Objects";
import type { Set } from "../../util/Set";
import type { ChronoLocalDate } from "../chrono/ChronoLocalDate";
import type { Chronology } from "../chrono/Chronology";
import { DateTimeException } from "../exceptions";
import { ChronoField } from "../temporal/ChronoField";
import type { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { TemporalField } from "../temporal/TemporalField";
import * as TemporalQueries from "../temporal/TemporalQueries";
import { TemporalQuery } from "../temporal/TemporalQuery";
import { wholeOf } from "../whole";
import { type ZoneId, ZoneOffset } from "../ZoneId";
import { DateTimeFormatter } from "./DateTimeFormatter";
import type { FormatStyle } from "./FormatStyle";
import { InstantPart, IN_THREES } from "./parts/InstantPart";
import { ChronologyId, DayPeriodText, Text } from "./parts/names";
import { Digits, FIXED, Fraction, ReducedValue, Value } from "./parts/numbers";
import { LocalizedOffset, Offset } from "./parts/offsets";
import type { Conventions, Part } from "./parts/Part";
import { DefaultValue, Literal, Padding, Sequence, Setting } from "./parts/structure";
import { Zone, ZoneText } from "./parts/zones";
import { appendPattern } from "./patterns";
import { SignStyle } from "./SignStyle";
import { TextStyle } from "./TextStyle";

/** The whole formatter, or an optional section that is still open. */
interface Section {
  readonly parts: Part[];
  /** Where the number is that starts the run of digits at the end, or -1. */
  runStart: number;
  padding?: readonly [width: int, pad: string];
}

function checkWidth(name: string, width: int, least: int, most: int, shown = width): void {
  if (width < least || width > most)
    throw new IllegalArgumentException(`${name} must be from ${least} to ${most} inclusive but was ${shown}`);
}

function checkOrder(name: string, minWidth: int, maxWidth: int): void {
  if (maxWidth < minWidth)
    throw new IllegalArgumentException(`${name} must exceed or equal the minimum width but ${maxWidth} < ${minWidth}`);
}

function checkStyles(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null, message: string): void {
  if (!dateStyle && !timeStyle) throw new IllegalArgumentException(message);
}

function patternOf(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null, locale: Locale): string {
  return localePattern(dateStyle?.ordinal() ?? -1, timeStyle?.ordinal() ?? -1, sourceOf(locale));
}

const partOfPattern = /* @__PURE__ */ memoized((pattern) =>
  new DateTimeFormatterBuilder().appendPattern(pattern)["~build"](),
);

/** By the count of the fraction's digits, which is negative if it is open. */
const instantSyntax = /* @__PURE__ */ memoized((digits) => {
  const builder = new DateTimeFormatterBuilder()
    .append(DateTimeFormatter.ISO_LOCAL_DATE)
    .appendPattern("'T'HH:mm:ss")
    .appendFraction(ChronoField.NANO_OF_SECOND, Math.max(+digits, 0), +digits < 0 ? 9 : +digits, true)
    .appendOffsetId();
  return builder["~build"]();
});

const regionQuery = /* @__PURE__ */ TemporalQuery.tag((temporal: TemporalAccessor): ZoneId | null => {
  const zone = temporal.query(TemporalQueries.zoneId());
  return zone instanceof ZoneOffset ? null : zone;
});

/** Puts a formatter together, part by part. */
export class DateTimeFormatterBuilder extends JavaObject {
  protected static override readonly "~name": string = "java.time.format.DateTimeFormatterBuilder";

  readonly #sections: Section[] = [{ parts: [], runStart: -1 }];

  static getLocalizedDateTimePattern(
    dateStyle: FormatStyle | null,
    timeStyle: FormatStyle | null,
    chronology: Chronology | null,
    locale: Locale | null,
  ): string {
    requireNonNull(locale, "locale");
    requireNonNull(chronology, "chrono");
    checkStyles(dateStyle, timeStyle, "Either dateStyle or timeStyle must be non-null");
    return patternOf(dateStyle, timeStyle, locale!);
  }

  get #section(): Section {
    return this.#sections.at(-1)!;
  }

  #add(part: Part): this {
    const section = this.#section;
    section.parts.push(section.padding ? new Padding(part, ...section.padding) : part);
    section.padding = undefined;
    section.runStart = -1;
    return this;
  }

  /** In a run of numbers, the first leaves as many digits as those of one width after it need. */
  "~appendDigits"(part: Digits): DateTimeFormatterBuilder {
    const section = this.#section;
    const { parts, runStart } = section;
    const first = parts[runStart];
    // Java fails in the same way.
    if (first instanceof Padding) throw new ClassCastException("A padded number cannot have another right after it");
    const joinsRun = first instanceof Digits && part.hasOneWidth;
    if (first instanceof Digits) parts[runStart] = first.reserving(joinsRun ? first.reserved + part.maxWidth : FIXED);
    this.#add(joinsRun ? part.reserving(FIXED) : part);
    section.runStart = joinsRun ? runStart : parts.length - 1;
    return this;
  }

  parseCaseSensitive(): DateTimeFormatterBuilder {
    return this.#add(new Setting("CaseSensitive", true));
  }

  parseCaseInsensitive(): DateTimeFormatterBuilder {
    return this.#add(new Setting("CaseSensitive", false));
  }

  parseStrict(): DateTimeFormatterBuilder {
    return this.#add(new Setting("Strict", true));
  }

  parseLenient(): DateTimeFormatterBuilder {
    return this.#add(new Setting("Strict", false));
  }

  parseDefaulting(field: TemporalField | null, value: long): DateTimeFormatterBuilder {
    return this.#add(new DefaultValue(requireNonNull(field, "field"), wholeOf(value)));
  }

  appendValue(field: TemporalField | null): DateTimeFormatterBuilder;
  appendValue(field: TemporalField | null, width: int): DateTimeFormatterBuilder;
  appendValue(
    field: TemporalField | null,
    minWidth: int,
    maxWidth: int,
    signStyle: SignStyle | null,
  ): DateTimeFormatterBuilder;
  appendValue(
    given: TemporalField | null,
    minWidth?: int,
    maxWidth = minWidth!,
    signStyle: SignStyle | null = SignStyle.NOT_NEGATIVE,
  ): DateTimeFormatterBuilder {
    const field = requireNonNull(given, "field");
    if (minWidth === undefined) return this["~appendDigits"](new Value(field));
    const part = new Value(field, minWidth, maxWidth, requireNonNull(signStyle, "signStyle"));
    checkWidth(part.hasOneWidth ? "The width" : "The minimum width", minWidth, 1, 19);
    checkWidth("The maximum width", maxWidth, 1, 19);
    checkOrder("The maximum width", minWidth, maxWidth);
    return this["~appendDigits"](part);
  }

  appendValueReduced(field: TemporalField | null, width: int, maxWidth: int, baseValue: int): DateTimeFormatterBuilder;
  appendValueReduced(
    field: TemporalField | null,
    width: int,
    maxWidth: int,
    baseDate: ChronoLocalDate | null,
  ): DateTimeFormatterBuilder;
  appendValueReduced(
    given: TemporalField | null,
    width: int,
    maxWidth: int,
    base: int | ChronoLocalDate | null,
  ): DateTimeFormatterBuilder {
    const field = requireNonNull(given, "field");
    if (typeof base !== "number") requireNonNull(base, "baseDate");
    checkWidth("The minWidth", width, 1, 10);
    checkWidth("The maxWidth", maxWidth, 1, 10, width);
    checkOrder("Maximum width", width, maxWidth);
    if (typeof base === "number" && !field.range().isValidValue(BigInt(base)))
      throw new IllegalArgumentException("The base value must be within the range of the field");
    if (typeof base === "number" && base + 10 ** maxWidth > 0x7fffffff)
      throw new DateTimeException("Unable to add printer-parser as the range exceeds the capacity of an int");
    return this["~appendDigits"](new ReducedValue(field, width, maxWidth, base!));
  }

  appendFraction(
    given: TemporalField | null,
    minWidth: int,
    maxWidth: int,
    decimalPoint: boolean,
  ): DateTimeFormatterBuilder {
    const field = requireNonNull(given, "field");
    if (!field.range().isFixed()) throw new IllegalArgumentException(`Field must have a fixed set of values: ${field}`);
    checkWidth("Minimum width", minWidth, 0, 9);
    checkWidth("Maximum width", maxWidth, 1, 9);
    checkOrder("Maximum width", minWidth, maxWidth);
    const part = new Fraction(field, minWidth, maxWidth, decimalPoint);
    return part.hasOneWidth && !decimalPoint ? this["~appendDigits"](part) : this.#add(part);
  }

  appendText(field: TemporalField | null): DateTimeFormatterBuilder;
  appendText(field: TemporalField | null, style: TextStyle | null): DateTimeFormatterBuilder;
  appendText(field: TemporalField | null, names: Map<Long, string> | null): DateTimeFormatterBuilder;
  appendText(
    given: TemporalField | null,
    names: TextStyle | Map<Long, string> | null = TextStyle.FULL,
  ): DateTimeFormatterBuilder {
    const field = requireNonNull(given, "field");
    if (names instanceof TextStyle) return this.#add(new Text(field, names));
    const entries = [...requireNonNull(names, "textStyle").entrySet()];
    return this.#add(
      new Text(
        field,
        TextStyle.FULL,
        entries.map((one) => [wholeOf(one.getKey().longValue()), one.getValue()]),
      ),
    );
  }

  appendDayPeriodText(style: TextStyle | null): DateTimeFormatterBuilder {
    return this.#add(new DayPeriodText(requireNonNull(style, "style").asNormal()));
  }

  appendInstant(): DateTimeFormatterBuilder;
  appendInstant(fractionalDigits: int): DateTimeFormatterBuilder;
  appendInstant(digits?: int): DateTimeFormatterBuilder {
    checkWidth("The fractional digits", digits ?? 0, -1, 9);
    return this.#add(new InstantPart(digits ?? IN_THREES, () => instantSyntax(`${digits ?? IN_THREES}`)));
  }

  appendOffsetId(): DateTimeFormatterBuilder {
    return this.appendOffset("+HH:MM:ss", "Z");
  }

  appendOffset(pattern: string | null, noOffsetText: string | null): DateTimeFormatterBuilder {
    return this.#add(new Offset(requireNonNull(pattern, "pattern"), requireNonNull(noOffsetText, "noOffsetText")));
  }

  appendLocalizedOffset(style: TextStyle | null): DateTimeFormatterBuilder {
    return this.#add(new LocalizedOffset(requireNonNull(style, "style")));
  }

  appendZoneId(): DateTimeFormatterBuilder {
    return this.#add(new Zone(TemporalQueries.zoneId(), "ZoneId()"));
  }

  appendZoneRegionId(): DateTimeFormatterBuilder {
    return this.#add(new Zone(regionQuery, "ZoneRegionId()"));
  }

  appendZoneOrOffsetId(): DateTimeFormatterBuilder {
    return this.#add(new Zone(TemporalQueries.zone(), "ZoneOrOffsetId()"));
  }

  appendZoneText(style: TextStyle | null, preferredZones?: Set<ZoneId> | null): DateTimeFormatterBuilder {
    return this.#addZoneText(
      style,
      false,
      preferredZones === undefined ? null : requireNonNull(preferredZones, "preferredZones"),
    );
  }

  appendGenericZoneText(style: TextStyle | null, preferredZones: Set<ZoneId> | null = null): DateTimeFormatterBuilder {
    return this.#addZoneText(style, true, preferredZones);
  }

  #addZoneText(style: TextStyle | null, isGeneric: boolean, preferred: Set<ZoneId> | null): this {
    const ids = [...(preferred ?? [])].map((zone) => nonNull(zone).getId());
    return this.#add(new ZoneText(requireNonNull(style, "textStyle"), isGeneric, ids));
  }

  appendChronologyId(): DateTimeFormatterBuilder {
    return this.#add(new ChronologyId());
  }

  appendChronologyText(style: TextStyle | null): DateTimeFormatterBuilder {
    requireNonNull(style, "textStyle");
    return this.appendChronologyId();
  }

  /** The pattern is chosen when the formatter is used, since its locale may be changed until then. */
  appendLocalized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): DateTimeFormatterBuilder {
    checkStyles(dateStyle, timeStyle, "Either the date or time style must be non-null");
    const partIn = ({ locale }: Conventions): Part => partOfPattern(patternOf(dateStyle, timeStyle, locale));
    return this.#add({
      write: (writer) => partIn(writer.conventions).write(writer),
      read: (reader, text, at) => partIn(reader.conventions).read(reader, text, at),
      toString: () => `Localized(${dateStyle ?? ""},${timeStyle ?? ""})`,
    });
  }

  appendLiteral(literal: char): DateTimeFormatterBuilder;
  appendLiteral(literal: string | null): DateTimeFormatterBuilder;
  appendLiteral(literal: char | string | null): DateTimeFormatterBuilder {
    const text = typeof literal === "number" ? String.fromCharCode(literal) : requireNonNull(literal, "literal");
    return text ? this.#add(new Literal(text)) : this;
  }

  append(formatter: DateTimeFormatter | null): DateTimeFormatterBuilder {
    return this.#add(requireNonNull(formatter, "formatter")["~parts"]);
  }

  appendOptional(formatter: DateTimeFormatter | null): DateTimeFormatterBuilder {
    return this.#add(new Sequence(requireNonNull(formatter, "formatter")["~parts"].parts, true));
  }

  appendPattern(pattern: string | null): DateTimeFormatterBuilder {
    appendPattern(this, requireNonNull(pattern, "pattern"));
    return this;
  }

  padNext(width: int, pad: char = 0x20): DateTimeFormatterBuilder {
    if (width < 1) throw new IllegalArgumentException(`The pad width must be at least one but was ${width}`);
    this.#section.padding = [width, String.fromCharCode(pad)];
    this.#section.runStart = -1;
    return this;
  }

  optionalStart(): DateTimeFormatterBuilder {
    this.#section.runStart = -1;
    this.#sections.push({ parts: [], runStart: -1 });
    return this;
  }

  "~isInOptional"(): boolean {
    return this.#sections.length > 1;
  }

  optionalEnd(): DateTimeFormatterBuilder {
    if (!this["~isInOptional"]())
      throw new IllegalStateException("Cannot call optionalEnd() as there was no previous call to optionalStart()");
    const { parts } = this.#sections.pop()!;
    return parts.length > 0 ? this.#add(new Sequence(parts, true)) : this;
  }

  "~build"(): Sequence {
    while (this["~isInOptional"]()) this.optionalEnd();
    return new Sequence([...this.#section.parts]);
  }

  toFormatter(locale: Locale | null = formatLocale()): DateTimeFormatter {
    requireNonNull(locale, "locale");
    return DateTimeFormatter["~of"](this["~build"](), locale!);
  }
}
