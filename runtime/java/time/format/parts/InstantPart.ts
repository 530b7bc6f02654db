import { dateOf, DAY_MILLISECONDS, padded } from "../../../util/format/calendar";
import { wholeIn } from "../../BaseAccessor";
import { DateTimeException } from "../../exceptions";
import { LocalDateTime } from "../../LocalDateTime";
import { ChronoField } from "../../temporal/ChronoField";
import { floorDiv, floorMod, product, sum } from "../../whole";
import { ZoneOffset } from "../../ZoneId";
import type { Part, Reader, Writer } from "./Part";

const DAY_SECONDS = DAY_MILLISECONDS / 1000;
/** The calendar repeats after 400 years, and so after these 10,000. */
const TEN_MILLENNIA = 146_097 * 25 * DAY_SECONDS;

/** For the count of a fraction's digits: as many as it needs, or that rounded up to 3, 6 or 9. */
export const AS_NEEDED = -1;
export const IN_THREES = -2;

/** An instant in UTC. Its years reach further than a `LocalDate`'s. */
export class InstantPart implements Part {
  /** @param syntax Gives the part that reads a date, a time and an offset. */
  constructor(
    private readonly digits: number,
    private readonly syntax: () => Part,
  ) {}

  private fractionOf(nano: number): string {
    const all = padded(nano, 9);
    const digits =
      this.digits >= 0 ? all.slice(0, this.digits) : all.replace(this.digits === AS_NEEDED ? /0+$/ : /(000)+$/, "");
    return digits && `.${digits}`;
  }

  write(writer: Writer): string | undefined {
    const { temporal } = writer;
    const seconds = writer.valueOf(ChronoField.INSTANT_SECONDS);
    const nano = temporal.isSupportedField(ChronoField.NANO_OF_SECOND)
      ? wholeIn(temporal, ChronoField.NANO_OF_SECOND)
      : 0;
    if (seconds === undefined) return undefined;
    const { year, month, day } = dateOf(Number(floorDiv(seconds, DAY_SECONDS)), false);
    const second = floorMod(seconds, DAY_SECONDS);
    const date = `${year < 0 ? "-" : year > 9999 ? "+" : ""}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
    const time = `${padded(Math.floor(second / 3600))}:${padded(Math.floor(second / 60) % 60)}:${padded(second % 60)}`;
    return `${date}T${time}${this.fractionOf(ChronoField.NANO_OF_SECOND["~check"](nano))}Z`;
  }

  read(reader: Reader, text: string, at: number): number {
    const inner = reader.blank();
    const end = this.syntax().read(inner, text, at);
    if (end < 0) return end;
    const { YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, NANO_OF_SECOND } =
      ChronoField;
    const fields = [YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, NANO_OF_SECOND];
    const [year, month, day, hour, minute, second, nano, offset] = [...fields, ChronoField.OFFSET_SECONDS].map(
      (field) => Number(inner.parsed.values.get(field) ?? 0),
    );
    const isEndOfDay = hour === 24 && minute + second + nano === 0;
    const isLeap = hour === 23 && minute === 59 && second === 60;
    if (isLeap) reader.parsed.hasLeapSecond = true;
    try {
      const local = LocalDateTime.of((year | 0) % 10_000, month, day, isEndOfDay ? 0 : hour, minute, second - +isLeap);
      const seconds = Number(local.toEpochSecond(ZoneOffset.ofTotalSeconds(offset))) + (isEndOfDay ? DAY_SECONDS : 0);
      const total = sum(seconds, product(Math.trunc(year / 10_000), TEN_MILLENNIA));
      return reader.store(NANO_OF_SECOND, nano, at, reader.store(ChronoField.INSTANT_SECONDS, total, at, end));
    } catch (error) {
      if (error instanceof DateTimeException) return ~at;
      throw error;
    }
  }

  toString(): string {
    return "Instant()";
  }
}
