// The second phase of parsing, in the steps that `DateTimeFormatter`'s Javadoc lists under "Resolving".
import { Long } from "../../lang/Long";
import { RuntimeException } from "../../lang/Throwable";
import { LinkedHashMap } from "../../util/LinkedHashMap";
import { wholeIn } from "../BaseAccessor";
import { ChronoLocalDate } from "../chrono/ChronoLocalDate";
import { ChronoLocalDateTime } from "../chrono/ChronoLocalDateTime";
import { IsoChronology } from "../chrono/Chronology";
import { ChronoZonedDateTime } from "../chrono/ChronoZonedDateTime";
import { DateTimeException } from "../exceptions";
import { Instant } from "../Instant";
import { LocalDate } from "../LocalDate";
import { LocalTime } from "../LocalTime";
import { Period } from "../Period";
import { ChronoField } from "../temporal/ChronoField";
import type { TemporalAccessor } from "../temporal/TemporalAccessor";
import type { FieldValues, TemporalField } from "../temporal/TemporalField";
import { lengthOfMonth } from "../isoCalendar";
import { lowInt, quotient, type Whole, wholeOf } from "../whole";
import { ZoneOffset } from "../ZoneId";
import type { Parsed } from "./Parsed";
import { ResolverStyle } from "./ResolverStyle";
import { TimeResolver } from "./TimeResolver";

const MOST_ROUNDS = 50;

function isWithin(value: Whole | undefined, most: number): value is number {
  return typeof value === "number" && value >= 1 && value <= most;
}

class Resolver {
  private readonly clock: TimeResolver;

  constructor(
    private readonly parsed: Parsed,
    private readonly style: ResolverStyle,
  ) {
    this.clock = new TimeResolver(parsed, style);
  }

  resolve(): void {
    const { parsed } = this;
    this.resolveStandardFields();
    if (parsed.values.size > 0 && this.resolveOtherFields()) this.resolveStandardFields();
    this.clock.complete();
    const { date, time } = parsed;
    if (date) this.crossCheck(date);
    if (time) this.crossCheck(time);
    if (date && time && parsed.values.size > 0) this.crossCheck(date.atTime(time));
    if (date && time && parsed.excessDays !== 0)
      [parsed.date, parsed.excessDays] = [date.plusAmount(Period.ofDays(parsed.excessDays)), 0];
    if (!time) this.addFractions();
    else if (date) this.addInstant(parsed.date!, time);
  }

  private offset(): ZoneOffset | null {
    const seconds = this.parsed.values.get(ChronoField.OFFSET_SECONDS);
    return seconds === undefined ? null : ZoneOffset.ofTotalSeconds(lowInt(seconds));
  }

  private resolveStandardFields(): void {
    const { parsed, clock } = this;
    const seconds = parsed.values.get(ChronoField.INSTANT_SECONDS);
    const zone = seconds === undefined ? null : (parsed.zone ?? this.offset());
    if (zone) {
      const zoned = parsed.chronology!.zonedDateTime(Instant.ofEpochSecond(BigInt(seconds!)), zone);
      this.setDate(zoned.toLocalDate());
      clock.derive(ChronoField.INSTANT_SECONDS, ChronoField.SECOND_OF_DAY, zoned.toLocalTime().toSecondOfDay());
      clock.derive(ChronoField.INSTANT_SECONDS, ChronoField.OFFSET_SECONDS, zoned.getOffset().getTotalSeconds());
    }
    this.setDate(this.takePlainDate() ?? this.takeDate());
    clock.combine();
  }

  /** A valid year, month and day mean the same in every style, and nearly every text has just those. */
  private takePlainDate(): LocalDate | undefined {
    const { values, chronology } = this.parsed;
    const { YEAR, YEAR_OF_ERA, MONTH_OF_YEAR, DAY_OF_MONTH } = ChronoField;
    const yearField = values.has(YEAR) || this.style === ResolverStyle.STRICT ? YEAR : YEAR_OF_ERA;
    const [year, month, day] = [values.get(yearField), values.get(MONTH_OF_YEAR), values.get(DAY_OF_MONTH)];
    if (chronology !== IsoChronology.INSTANCE || !isWithin(year, 9999) || !isWithin(month, 12)) return undefined;
    if (!isWithin(day, lengthOfMonth(year, month)) || this.countOfDateFields() !== 3) return undefined;
    for (const field of [yearField, MONTH_OF_YEAR, DAY_OF_MONTH]) values.delete(field);
    return LocalDate.of(year, month, day);
  }

  private countOfDateFields(): number {
    let count = 0;
    for (const field of this.parsed.values.keys()) if (field instanceof ChronoField && field.isDateBased()) count++;
    return count;
  }

  private takeDate(): ChronoLocalDate | null {
    const chronology = this.parsed.chronology!;
    if (chronology === IsoChronology.INSTANCE && this.countOfDateFields() === 0) return null;
    return this.withJavaMap((map) => chronology.resolveDate(map, this.style));
  }

  /** Lends the values to a method of Java's API, which may change them. */
  private withJavaMap<T>(use: (map: FieldValues) => T): T {
    const { values } = this.parsed;
    const map = new LinkedHashMap<TemporalField, Long>();
    for (const [field, value] of values) map.put(field, Long.valueOf(BigInt(value)));
    const result = use(map);
    values.clear();
    for (const entry of map.entrySet()) values.set(entry.getKey(), wholeOf(entry.getValue().longValue()));
    return result;
  }

  private setDate(date: ChronoLocalDate | null): void {
    const { parsed } = this;
    if (!date) return;
    if (parsed.date && !parsed.date.equals(date))
      throw new DateTimeException(`Conflict found: Fields resolved to two different dates: ${parsed.date} ${date}`);
    if (!parsed.chronology!.equals(date.getChronology()))
      throw new DateTimeException(`ChronoLocalDate must use the effective parsed chronology: ${parsed.chronology}`);
    parsed.date = date;
  }

  /** Lets the fields outside `ChronoField` resolve themselves, until none can. Says whether any did. */
  private resolveOtherFields(): boolean {
    const { parsed } = this;
    const resolves = (field: TemporalField): boolean => {
      if (field instanceof ChronoField) return false;
      const result = this.withJavaMap((map) => field.resolve(map, parsed, this.style));
      if (result) this.accept(result);
      return !!result || !parsed.values.has(field);
    };
    for (let round = 0; round < MOST_ROUNDS; round++) if (![...parsed.values.keys()].some(resolves)) return round > 0;
    throw new DateTimeException("One of the parsed fields has an incorrectly implemented resolve method");
  }

  private accept(result: TemporalAccessor): void {
    const { parsed } = this;
    if (result instanceof ChronoZonedDateTime) {
      if (!(parsed.zone ??= result.getZone()).equals(result.getZone()))
        throw new DateTimeException(`ChronoZonedDateTime must use the effective parsed zone: ${parsed.zone}`);
      this.accept(result.toLocalDateTime());
    } else if (result instanceof ChronoLocalDateTime) {
      this.clock.setTime(result.toLocalTime());
      this.setDate(result.toLocalDate());
    } else if (result instanceof ChronoLocalDate) this.setDate(result);
    else if (result instanceof LocalTime) this.clock.setTime(result);
    else {
      const kinds = "ChronoZonedDateTime, ChronoLocalDateTime, ChronoLocalDate or LocalTime";
      throw new DateTimeException(`Method resolve() can only return ${kinds}`);
    }
  }

  /** A field that is left over, such as a weekday beside a whole date, must agree with the result. */
  private crossCheck(result: TemporalAccessor): void {
    const { values } = this.parsed;
    for (const [field, value] of values) {
      const actual = result.isSupportedField(field) ? valueIfAny(result, field) : undefined;
      if (actual === undefined) continue;
      if (actual !== value)
        throw new DateTimeException(
          `Conflict found: Field ${field} ${actual} differs from ${field} ${value} derived from ${result}`,
        );
      values.delete(field);
    }
  }

  /** Seconds that are no part of a time still have a fraction, in each of its units. */
  private addFractions(): void {
    const { values } = this.parsed;
    const { INSTANT_SECONDS, SECOND_OF_DAY, SECOND_OF_MINUTE, NANO_OF_SECOND } = ChronoField;
    if (!values.has(INSTANT_SECONDS) && !values.has(SECOND_OF_DAY) && !values.has(SECOND_OF_MINUTE)) return;
    const nano = values.get(NANO_OF_SECOND) ?? 0;
    values.set(NANO_OF_SECOND, nano);
    values.set(ChronoField.MICRO_OF_SECOND, quotient(nano, 1000));
    values.set(ChronoField.MILLI_OF_SECOND, quotient(nano, 1_000_000));
  }

  private addInstant(date: ChronoLocalDate, time: LocalTime): void {
    const { values, zone } = this.parsed;
    const place = values.has(ChronoField.INSTANT_SECONDS) ? null : (this.offset() ?? zone);
    if (place)
      values.set(ChronoField.INSTANT_SECONDS, wholeIn(date.atTime(time).atZone(place), ChronoField.INSTANT_SECONDS));
  }
}

function valueIfAny(temporal: TemporalAccessor, field: TemporalField): Whole | undefined {
  try {
    return wholeIn(temporal, field);
  } catch (error) {
    if (error instanceof RuntimeException) return undefined;
    throw error;
  }
}

export function resolve(parsed: Parsed, style: ResolverStyle): void {
  new Resolver(parsed, style).resolve();
}
