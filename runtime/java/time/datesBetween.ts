import { IllegalArgumentException } from "../lang/Throwable";
import { LongStream } from "../util/stream/LongStream";
import { Stream } from "../util/stream/Stream";
import type { LocalDate } from "./LocalDate";
import type { Period } from "./Period";

const MONTH_DAYS = 365.2425 / 12;

/** `start.datesUntil(end, step)`. Each date is the start plus a multiple of the step, so the 31st comes back. */
export function datesBetween(start: LocalDate, end: LocalDate, step: Period): Stream<LocalDate> {
  const [months, days] = [Number(step.toTotalMonths()), step.getDays()];
  if (step.isZero()) throw new IllegalArgumentException("step is zero");
  if (months * days < 0) throw new IllegalArgumentException("period months and days are of opposite sign");
  const distance = end["~epochDay"]() - start["~epochDay"]();
  if (distance === 0) return Stream.empty();
  const sign = months > 0 || days > 0 ? 1 : -1;
  if (sign * distance < 0) throw new IllegalArgumentException(`${end} ${sign < 0 ? ">" : "<"} ${start}`);

  const monthsOf = (date: LocalDate): number => date.getYear() * 12 + date.getMonthValue();
  const isBeforeEnd = (count: number): boolean =>
    sign * (monthsOf(start) + count * months - monthsOf(end)) <= 0 &&
    sign * (start.plusMonths(BigInt(count * months))["~epochDay"]() + count * days - end["~epochDay"]()) < 0;
  let last = Math.floor(distance / (months * MONTH_DAYS + days)) + 1;
  while (!isBeforeEnd(last)) last--;
  return LongStream.rangeClosed(0n, BigInt(last)).mapToObj((count) =>
    start.plusMonths(count * BigInt(months)).plusDays(count * BigInt(days)),
  );
}
