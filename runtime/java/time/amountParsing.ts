// The ISO texts of `Duration` and `Period`.
import { exactInt } from "../../numbers/exactArithmetic";
import type { int } from "../../primitives";
import { ArithmeticException, NumberFormatException } from "../lang/exceptions";
import { Integer } from "../lang/Integer";
import { Long } from "../lang/Long";
import { DateTimeParseException } from "./format/DateTimeParseException";
import { product, sum, type Whole, wholeOf } from "./whole";

const DURATION = /^([-+]?)P(?:([-+]?\d+)D)?(T(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i;
const PERIOD = /^([-+]?)P(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?\d+)W)?(?:([-+]?\d+)D)?$/i;

/** Turns a number that is too large into a failure to parse. */
function guarded<T>(text: string, subject: string, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof ArithmeticException || error instanceof NumberFormatException)) throw error;
    throw new DateTimeParseException(`Text cannot be parsed to a ${subject}`, text, 0, error);
  }
}

export function parseDuration<T>(text: string, make: (seconds: Whole, nanos: int, isNegated: boolean) => T): T {
  const [, sign, days, time, hours, minutes, seconds, fraction = ""] = DURATION.exec(text) ?? [];
  if (time === "T" || !(days ?? hours ?? minutes ?? seconds))
    throw new DateTimeParseException("Text cannot be parsed to a Duration", text, 0);
  const part = (digits: string | undefined, size: number, name: string): Whole =>
    digits
      ? guarded(text, `Duration: ${name}`, () => product(wholeOf(Long.parseLong(digits, 0, digits.length, 10)), size))
      : 0;
  const parts = [part(days, 86_400, "days"), part(hours, 3600, "hours"), part(minutes, 60, "minutes")];
  const last = part(seconds, 1, "seconds");
  const nanos = Number(fraction.padEnd(9, "0")) * (seconds?.startsWith("-") ? -1 : 1);
  return guarded(text, "Duration: overflow", () => make(parts.reduceRight(sum, last), nanos | 0, sign === "-"));
}

export function parsePeriod(text: string): [years: int, months: int, days: int] {
  const [, sign, ...parts] = PERIOD.exec(text) ?? [];
  if (!parts.some(Boolean)) throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0);
  const [years, months, weeks, days] = parts.map((digits = "0") =>
    guarded(text, "Period", () => exactInt(Integer.parseInt(digits, 0, digits.length, 10) * (sign === "-" ? -1 : 1))),
  );
  return [years, months, exactInt(days + exactInt(weeks * 7))];
}
