// `Chronology` makes the ISO one, which extends it. Apart, they would be an import cycle that cannot load.
import { declareEntries } from "../../../conversion/entries";
import { JavaInterface } from "../../../conversion/interfaces";
import type { int, long, Reference } from "../../../primitives";
import { comparand } from "../../lang/comparand";
import { ClassCastException, UnsupportedOperationException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { compareTo, hashCode } from "../../lang/strings/equality";
import { List } from "../../util/Collection";
import type { Locale } from "../../util/Locale";
import { requireNonNull } from "../../util/Objects";
import type { Clock } from "../Clock";
import { DateTimeException, obtained, unobtainable } from "../exceptions";
import type { ResolverStyle } from "../format/ResolverStyle";
import type { TextStyle } from "../format/TextStyle";
import { Instant } from "../Instant";
import { isLeapYear } from "../isoCalendar";
import { LocalDate } from "../LocalDate";
import { LocalDateTime } from "../LocalDateTime";
import { LocalTime } from "../LocalTime";
import { Period } from "../Period";
import { ChronoField } from "../temporal/ChronoField";
import type { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { FieldValues } from "../temporal/TemporalField";
import { chronologyQuery } from "../temporal/TemporalQuery";
import type { ValueRange } from "../temporal/ValueRange";
import { remainder, wholeOf } from "../whole";
import type { ZonedDateTime } from "../ZonedDateTime";
import type { ZoneId, ZoneOffset } from "../ZoneId";
import { CalendarPeriod } from "./CalendarPeriod";
import type { ChronoLocalDate } from "./ChronoLocalDate";
import type { ChronoLocalDateTime } from "./ChronoLocalDateTime";
import type { ChronoPeriod } from "./ChronoPeriod";
import type { ChronoZonedDateTime } from "./ChronoZonedDateTime";
import { type Era, IsoEra } from "./eras";
import { resolveIsoDate } from "./resolveIsoDate";
import { converted, isoOnlyMember } from "./shared";

const OTHER_CALENDARS = /^(Hijrah(-umalqura)?|islamic(-umalqura)?|[Jj]apanese|Minguo|roc|ThaiBuddhist|buddhist)$/;

type TimeAndOffset = [hour: int, minute: int, second: int, offset: ZoneOffset | null];

/** `ZoneId.from`, without importing that class. */
function zoneOf(temporal: TemporalAccessor | null): ZoneId {
  return nonNull(temporal)["~zone"]() ?? unobtainable("ZoneId", temporal!);
}

/** A calendar system. The runtime has the ISO one, and a program may define others. */
export abstract class Chronology extends JavaInterface {
  protected static override readonly "~name": string = "java.time.chrono.Chronology";

  static {
    declareEntries(this, {
      date: ["dateFrom", "dateOf", "dateOfEra"],
      dateYearDay: ["dateOfYearDay", "dateOfEraYearDay"],
      dateNow: ["dateNowHere", "dateNowIn", "dateNowBy"],
      zonedDateTime: ["zonedDateTimeFrom", "zonedDateTimeAt"],
      epochSecond: ["epochSecondOf", "epochSecondOfEra"],
    });
  }

  static from(temporal: TemporalAccessor | null): Chronology {
    return requireNonNull(temporal, "temporal").query(chronologyQuery) ?? IsoChronology.INSTANCE;
  }

  static ofLocale(locale: Locale | null): Chronology {
    const [, type = "iso"] =
      /-u(?:-\w{2,})*?-ca((?:-\w{3,})+)/.exec(requireNonNull(locale, "locale").toLanguageTag()) ?? [];
    return /^-?iso$/.test(type) ? IsoChronology.INSTANCE : Chronology.of(type.slice(1));
  }

  static of(id: string | null): Chronology {
    if (requireNonNull(id, "id") === "ISO" || id === "iso8601") return IsoChronology.INSTANCE;
    if (OTHER_CALENDARS.test(id!)) throw new UnsupportedOperationException(`The chronology ${id} is not supported`);
    throw new DateTimeException(`Unknown chronology: ${id}`);
  }

  abstract getId(): string;
  abstract getCalendarType(): string | null;
  /** @javaName date */
  abstract dateOf(year: int, month: int, day: int): ChronoLocalDate;
  /** @javaName date */
  abstract dateFrom(temporal: TemporalAccessor | null): ChronoLocalDate;
  /** @javaName dateYearDay */
  abstract dateOfYearDay(year: int, dayOfYear: int): ChronoLocalDate;
  abstract dateEpochDay(epochDay: long): ChronoLocalDate;
  abstract isLeapYear(year: long): boolean;
  abstract prolepticYear(era: Era | null, yearOfEra: int): int;
  abstract eraOf(era: int): Era;
  abstract eras(): List<Era>;
  abstract range(field: ChronoField | null): ValueRange;
  abstract resolveDate(values: FieldValues | null, style: ResolverStyle | null): ChronoLocalDate | null;
  abstract compareTo(other: Chronology | null): int;

  /** @entry */
  date(temporal: TemporalAccessor | null): ChronoLocalDate;
  date(year: int, month: int, day: int): ChronoLocalDate;
  date(era: Era | null, yearOfEra: int, month: int, day: int): ChronoLocalDate;
  date(...args: [TemporalAccessor | null] | [int, int, int] | [Era | null, int, int, int]): ChronoLocalDate {
    return args.length === 1
      ? this.dateFrom(...args)
      : args.length === 3
        ? this.dateOf(...args)
        : this.dateOfEra(...args);
  }

  /** @entry */
  dateYearDay(year: int, dayOfYear: int): ChronoLocalDate;
  dateYearDay(era: Era | null, yearOfEra: int, dayOfYear: int): ChronoLocalDate;
  dateYearDay(...args: [int, int] | [Era | null, int, int]): ChronoLocalDate {
    return args.length === 2 ? this.dateOfYearDay(...args) : this.dateOfEraYearDay(...args);
  }

  /** @entry */
  dateNow(source?: ZoneId | Clock | null): ChronoLocalDate {
    if (source === undefined) return this.dateNowHere();
    return source && "instant" in source ? this.dateNowBy(source) : this.dateNowIn(source);
  }

  /** @entry */
  zonedDateTime(temporal: TemporalAccessor | null): ChronoZonedDateTime;
  zonedDateTime(instant: Instant | null, zone: ZoneId | null): ChronoZonedDateTime;
  zonedDateTime(source: TemporalAccessor | null, zone?: ZoneId | null): ChronoZonedDateTime {
    return zone === undefined ? this.zonedDateTimeFrom(source) : this.zonedDateTimeAt(source as Instant | null, zone);
  }

  /** @entry */
  epochSecond(year: int, month: int, day: int, ...rest: TimeAndOffset): long;
  epochSecond(era: Era | null, yearOfEra: int, month: int, day: int, ...rest: TimeAndOffset): long;
  epochSecond(...args: [int, int, int, ...TimeAndOffset] | [Era | null, int, int, int, ...TimeAndOffset]): long {
    return args.length === 7 ? this.epochSecondOf(...args) : this.epochSecondOfEra(...args);
  }

  /** @javaName date */
  dateOfEra(era: Era | null, yearOfEra: int, month: int, day: int): ChronoLocalDate {
    return this.dateOf(this.prolepticYear(era, yearOfEra), month, day);
  }

  /** @javaName dateYearDay */
  dateOfEraYearDay(era: Era | null, yearOfEra: int, dayOfYear: int): ChronoLocalDate {
    return this.dateOfYearDay(this.prolepticYear(era, yearOfEra), dayOfYear);
  }

  /** @javaName dateNow */
  dateNowHere(): ChronoLocalDate {
    return this.dateFrom(LocalDate.now());
  }

  /** @javaName dateNow */
  dateNowIn(zone: ZoneId | null): ChronoLocalDate {
    return this.dateFrom(LocalDate.now(zone));
  }

  /** @javaName dateNow */
  dateNowBy(clock: Clock | null): ChronoLocalDate {
    return this.dateFrom(LocalDate.now(clock));
  }

  localDateTime(temporal: TemporalAccessor | null): ChronoLocalDateTime {
    return converted("ChronoLocalDateTime", temporal, () => this.dateFrom(temporal).atTime(LocalTime.from(temporal)));
  }

  /** @javaName zonedDateTime */
  zonedDateTimeFrom(temporal: TemporalAccessor | null): ChronoZonedDateTime {
    return converted("ChronoZonedDateTime", temporal, () => {
      const zone = zoneOf(temporal);
      if (temporal!.isSupportedField(ChronoField.INSTANT_SECONDS))
        return this.zonedDateTimeAt(Instant.from(temporal), zone);
      return this.localDateTime(temporal).atZone(zone);
    });
  }

  /** @javaName zonedDateTime */
  zonedDateTimeAt(instant: Instant | null, zone: ZoneId | null): ChronoZonedDateTime {
    return nonNull(zone)["~inCalendar"](this, nonNull(instant));
  }

  period(years: int, months: int, days: int): ChronoPeriod {
    return new CalendarPeriod(this, Period.of(years, months, days));
  }

  getDisplayName(style: TextStyle | null, locale: Locale | null): string {
    return requireNonNull(style, "textStyle")["~chronologyText"](this, requireNonNull(locale, "locale"));
  }

  /** @javaName epochSecond */
  epochSecondOf(year: int, month: int, day: int, hour: int, minute: int, second: int, offset: ZoneOffset | null): long {
    const shift = requireNonNull(offset, "zoneOffset").getTotalSeconds();
    const seconds = LocalTime.of(hour, minute, second).toSecondOfDay() - shift;
    return this.dateOf(year, month, day).toEpochDay() * 86_400n + BigInt(seconds);
  }

  /** @javaName epochSecond */
  epochSecondOfEra(
    era: Era | null,
    yearOfEra: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    offset: ZoneOffset | null,
  ): long {
    const year = this.prolepticYear(requireNonNull(era, "era"), yearOfEra);
    return this.epochSecondOf(year, month, day, hour, minute, second, offset);
  }

  isIsoBased(): boolean {
    return false;
  }
}

/** The base of a chronology. */
export abstract class AbstractChronology extends JavaObject {
  protected static override readonly "~name": string = "java.time.chrono.AbstractChronology";

  static {
    Chronology.mark(this);
  }

  resolveDate(_values: FieldValues | null, _style: ResolverStyle | null): ChronoLocalDate | null {
    return isoOnlyMember("AbstractChronology.resolveDate");
  }

  compareTo(other: Chronology | null): int {
    return compareTo(this.getId(), comparand(other, Chronology).getId());
  }

  override equals(other: Reference | null): boolean {
    return other instanceof AbstractChronology && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return this.getClass().hashCode() ^ hashCode(this.getId());
  }

  override toString(): string {
    return this.getId();
  }
}
export interface AbstractChronology extends Chronology {}

/** The calendar that most of the world uses, with today's leap years for all time. */
export class IsoChronology extends AbstractChronology {
  protected static override readonly "~name": string = "java.time.chrono.IsoChronology";
  protected static readonly "~serializable": boolean = true;

  static readonly INSTANCE: IsoChronology = new IsoChronology();

  private constructor() {
    super();
  }

  override getId(): string {
    return "ISO";
  }

  override getCalendarType(): string {
    return "iso8601";
  }

  /** @javaName date */
  override dateOf(year: int, month: int, day: int): LocalDate {
    return LocalDate.of(year, month, day);
  }

  /** @javaName date */
  override dateFrom(temporal: TemporalAccessor | null): LocalDate {
    return LocalDate.from(temporal);
  }

  /** @javaName dateYearDay */
  override dateOfYearDay(year: int, dayOfYear: int): LocalDate {
    return LocalDate.ofYearDay(year, dayOfYear);
  }

  override dateEpochDay(epochDay: long): LocalDate {
    return LocalDate.ofEpochDay(epochDay);
  }

  /** @javaName epochSecond */
  override epochSecondOf(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    offset: ZoneOffset | null,
  ): long {
    ChronoField.YEAR["~check"](year);
    ChronoField.MONTH_OF_YEAR["~check"](month);
    ChronoField.DAY_OF_MONTH["~check"](day);
    const time = LocalTime.of(hour, minute, second);
    requireNonNull(offset, "zoneOffset");
    return LocalDate.of(year, month, day).toEpochSecond(time, offset);
  }

  override localDateTime(temporal: TemporalAccessor | null): LocalDateTime {
    return LocalDateTime.from(temporal);
  }

  /** @javaName zonedDateTime */
  override zonedDateTimeFrom(temporal: TemporalAccessor | null): ZonedDateTime {
    return obtained("ZonedDateTime", temporal!, () => zoneOf(temporal))["~zonedFrom"](temporal!);
  }

  /** @javaName zonedDateTime */
  override zonedDateTimeAt(instant: Instant | null, zone: ZoneId | null): ZonedDateTime {
    return requireNonNull(instant, "instant").atZone(zone);
  }

  override isLeapYear(year: long): boolean {
    return isLeapYear(remainder(wholeOf(year), 400));
  }

  override prolepticYear(era: Era | null, yearOfEra: int): int {
    if (!(era instanceof IsoEra)) throw new ClassCastException("Era must be IsoEra");
    return era === IsoEra.CE ? yearOfEra : (1 - yearOfEra) | 0;
  }

  override eraOf(era: int): IsoEra {
    return IsoEra.of(era);
  }

  override eras(): List<Era> {
    return List.of<Era>(IsoEra.BCE, IsoEra.CE);
  }

  override resolveDate(values: FieldValues | null, style: ResolverStyle | null): LocalDate | null {
    return resolveIsoDate(nonNull(values), style);
  }

  override range(field: ChronoField | null): ValueRange {
    return nonNull(field).range();
  }

  override period(years: int, months: int, days: int): Period {
    return Period.of(years, months, days);
  }

  override isIsoBased(): boolean {
    return true;
  }
}
export interface IsoChronology {
  /** @entry */
  date(temporal: TemporalAccessor | null): LocalDate;
  date(year: int, month: int, day: int): LocalDate;
  date(era: Era | null, yearOfEra: int, month: int, day: int): LocalDate;
  /** @entry */
  dateYearDay(year: int, dayOfYear: int): LocalDate;
  dateYearDay(era: Era | null, yearOfEra: int, dayOfYear: int): LocalDate;
  /** @entry */
  dateNow(source?: ZoneId | Clock | null): LocalDate;
  /** @entry */
  zonedDateTime(temporal: TemporalAccessor | null): ZonedDateTime;
  zonedDateTime(instant: Instant | null, zone: ZoneId | null): ZonedDateTime;
  /** @javaName date */
  dateOfEra(era: Era | null, yearOfEra: int, month: int, day: int): LocalDate;
  /** @javaName dateYearDay */
  dateOfEraYearDay(era: Era | null, yearOfEra: int, dayOfYear: int): LocalDate;
  /** @javaName dateNow */
  dateNowHere(): LocalDate;
  /** @javaName dateNow */
  dateNowIn(zone: ZoneId | null): LocalDate;
  /** @javaName dateNow */
  dateNowBy(clock: Clock | null): LocalDate;
}
