// The parts that are words.
import { UnsupportedOperationException } from "../../../lang/exceptions";
import { JavaObject } from "../../../lang/Object";
import { ROOT } from "../../../util/dates/localeTexts";
import { padded } from "../../../util/format/calendar";
import type { Locale } from "../../../util/Locale";
import { sourceOf } from "../../../util/locale/intl";
import { IsoChronology } from "../../chrono/Chronology";
import { ChronoField } from "../../temporal/ChronoField";
import * as IsoFields from "../../temporal/IsoFields";
import type { TemporalField } from "../../temporal/TemporalField";
import { chronologyQuery } from "../../temporal/TemporalQuery";
import { floorMod, type Whole } from "../../whole";
import { fieldNames, firstValueOf, NAMED_FIELDS, requireEnglish, widthOf } from "../texts";
import { TextStyle } from "../TextStyle";
import { Value } from "./numbers";
import { checkPosition, type Part, type Reader, type Writer } from "./Part";

type Named<T> = readonly [value: T, name: string];

/** Of several values with the same name, Java reads the last. */
function longestMatch<T>(reader: Reader, text: string, at: number, names: readonly Named<T>[]): Named<T> | undefined {
  let best: Named<T> | undefined;
  for (const one of names) if (one[1].length >= (best?.[1].length ?? 0) && reader.matches(text, at, one[1])) best = one;
  return best;
}

/** A field's value by name, or as a number if it has none. */
export class Text implements Part {
  private cached: { locale: Locale; names: readonly Named<Whole>[] } | undefined;

  /** @param given The program's own names, for every locale. */
  constructor(
    private readonly field: TemporalField,
    private readonly style: TextStyle,
    private readonly given?: readonly Named<Whole>[],
  ) {}

  private namesIn(style: TextStyle, locale: Locale): readonly Named<Whole>[] {
    const { field } = this;
    const kind =
      field instanceof ChronoField ? NAMED_FIELDS[field.name()] : field === IsoFields.QUARTER_OF_YEAR && "quarter";
    return (
      this.given ?? (kind ? fieldNames(kind, style, locale).map((name, at) => [at + firstValueOf(kind), name]) : [])
    );
  }

  private ownNames(locale: Locale): readonly Named<Whole>[] {
    if (this.cached?.locale !== locale) this.cached = { locale, names: this.namesIn(this.style, locale) };
    return this.cached.names;
  }

  write(writer: Writer): string | undefined {
    const value = writer.valueOf(this.field);
    if (value === undefined) return undefined;
    return (
      this.ownNames(writer.conventions.locale).find(([one]) => one === value)?.[1] ??
      new Value(this.field).write(writer)
    );
  }

  read(reader: Reader, text: string, at: number): number {
    checkPosition(text, at);
    const { isStrict, conventions: { locale } } = reader; // prettier-ignore
    const names = isStrict ? this.ownNames(locale) : TextStyle.values().flatMap((style) => this.namesIn(style, locale));
    let match = longestMatch(reader, text, at, names);
    if (!isStrict && this.field === ChronoField.ERA) match ??= longestMatch(reader, text, at, [[0, "BCE"], [1, "CE"]]); // prettier-ignore
    if (match) return reader.store(this.field, match[0], at, at + match[1].length);
    return isStrict && (names.length > 0 || this.given) ? ~at : new Value(this.field).read(reader, text, at);
  }

  toString(): string {
    return this.style === TextStyle.FULL ? `Text(${this.field})` : `Text(${this.field},${this.style})`;
  }
}

/** A stretch of the day in minutes, or one minute if both ends are the same. */
export class DayPeriod {
  constructor(
    private readonly from: number,
    private readonly to: number,
  ) {}

  includes(minute: number): boolean {
    const { from, to } = this;
    return from === to ? minute === from : from < to ? minute >= from && minute < to : minute >= from || minute < to;
  }

  middle(): number {
    return ((this.from + this.to + (this.from > this.to ? 1440 : 0)) / 2) % 1440;
  }

  toString(): string {
    const ends = [...new Set([this.from, this.to])].map((end) => `${padded(Math.floor(end / 60))}:${padded(end % 60)}`);
    return `DayPeriod(${ends.join("-")})`;
  }
}

/** The first that includes a time is the one that is written. */
function dayPeriods(style: TextStyle, locale: Locale): Named<DayPeriod>[] {
  requireEnglish("The periods of the day", locale);
  const isNarrow = widthOf(style) === "narrow";
  const [am, pm] = fieldNames("dayPeriod", style, locale);
  const english: [number, number, string][] = [
    [0, 0, isNarrow ? "mi" : "midnight"],
    [12, 12, isNarrow ? "n" : "noon"],
    [6, 12, "in the morning"],
    [12, 18, "in the afternoon"],
    [18, 21, "in the evening"],
    [21, 6, "at night"],
  ];
  const periods = [...(sourceOf(locale) === ROOT ? [] : english), [0, 12, am] as const, [12, 24, pm] as const];
  return periods.map(([from, to, name]) => [new DayPeriod(from * 60, to * 60), name]);
}

export class DayPeriodText implements Part {
  constructor(private readonly style: TextStyle) {}

  write(writer: Writer): string | undefined {
    const hour = writer.valueOf(ChronoField.HOUR_OF_DAY);
    if (hour === undefined) return undefined;
    const minute = floorMod(hour, 24) * 60 + floorMod(writer.valueOf(ChronoField.MINUTE_OF_HOUR) ?? 0, 60);
    return dayPeriods(this.style, writer.conventions.locale).find(([period]) => period.includes(minute))![1];
  }

  read(reader: Reader, text: string, at: number): number {
    checkPosition(text, at);
    const styles = reader.isStrict ? [this.style] : [TextStyle.FULL, TextStyle.NARROW];
    const names = styles.flatMap((style) => dayPeriods(style, reader.conventions.locale));
    const match = longestMatch(reader, text, at, names);
    if (!match) return ~at;
    reader.parsed.dayPeriod = match[0];
    return at + match[1].length;
  }

  toString(): string {
    return `DayPeriod(${this.style})`;
  }
}

/** The ID of the ISO chronology is also its name. */
export class ChronologyId extends JavaObject implements Part {
  protected static override readonly "~name": string = "java.time.format.DateTimeFormatterBuilder$ChronoPrinterParser";

  write(writer: Writer): string | undefined {
    return writer.answerTo(chronologyQuery)?.getId();
  }

  read(reader: Reader, text: string, at: number): number {
    checkPosition(text, at);
    const other = ["Hijrah-umalqura", "Japanese", "Minguo", "ThaiBuddhist"].find((id) => reader.matches(text, at, id));
    if (other) throw new UnsupportedOperationException(`The chronology ${other} is not supported`);
    if (!reader.matches(text, at, "ISO")) return ~at;
    reader.parsed.chronology = IsoChronology.INSTANCE;
    return at + 3;
  }
}
