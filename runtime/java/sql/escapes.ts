// JDBC's texts for dates and times.
import type { int } from "../../primitives";
import { Integer } from "../lang/Integer";
import { IllegalArgumentException } from "../lang/Throwable";
import { yearOfEra } from "../util/dates/days";
import type { WallTime } from "../util/dates/wallTime";
import { padded } from "../util/format/calendar";

export function refuse(): never {
  throw new IllegalArgumentException();
}

export function readInt(text: string): int {
  return Integer.parseInt(text, 0, text.length, 10);
}

/** Splits at the first two separators. Undefined unless there is text after the second. */
function threeParts(text: string, separator: string): string[] | undefined {
  const [first, second, ...rest] = text.split(separator);
  return rest.join(separator) ? [first, second, rest.join(separator)] : undefined;
}

/** Reads `yyyy-[m]m-[d]d` into the arguments of `Date`'s constructor. */
export function readDate(text: string): [year: int, month: int, day: int] | undefined {
  const parts = threeParts(text, "-");
  if (parts?.[0].length !== 4 || !parts[1] || parts[1].length > 2 || parts[2].length > 2) return undefined;
  const [year, month, day] = parts.map((part) => readInt(part));
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? [year - 1900, month - 1, day] : undefined;
}

/** The three parts of `hh:mm:ss`, still as text. */
export function splitTime(text: string): string[] | undefined {
  return threeParts(text, ":");
}

export function dateText([year, month, day]: WallTime): string {
  return `${padded(yearOfEra(year), 4)}-${padded(month + 1)}-${padded(day)}`;
}
