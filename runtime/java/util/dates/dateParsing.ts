// `Date.parse`, whose Javadoc gives these rules.
import type { int, long } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";
import { plusMilliseconds } from "./days";
import { ENGLISH, namesOf } from "./localeTexts";
import type { TimeZone } from "./TimeZone";
import { timeInCalendar } from "./wallTime";

/** Hours ahead of Greenwich. */
const ZONES = { pdt: -7, pst: -8, mdt: -6, mst: -7, cdt: -5, cst: -6, edt: -4, est: -5, utc: 0, gmt: 0 };
const UNKNOWN = -1;

function refuse(): never {
  throw new IllegalArgumentException();
}

class Reader {
  year: int | undefined;
  month = UNKNOWN;
  day = UNKNOWN;
  hour = UNKNOWN;
  minute = UNKNOWN;
  second = UNKNOWN;
  /** Minutes ahead of Greenwich. */
  offset: int | undefined;

  /** Puts a number into the first of the fields that is still open. */
  fill(value: int, ...fields: ("month" | "day" | "hour" | "minute" | "second")[]): void {
    const field = fields.find((one) => this[one] < 0) ?? refuse();
    this[field] = field === "month" ? value - 1 : value;
  }

  /** @param next The character after the number, or a space at the end. */
  readNumber(value: int, sign: string, next: string): void {
    const isEnd = next <= " " || next === ",";
    if (sign === "+" || (sign === "-" && this.year !== undefined)) {
      if (this.offset) refuse();
      this.offset = (sign === "+" ? 1 : -1) * (value < 24 ? value * 60 : (value % 100) + Math.trunc(value / 100) * 60);
    } else if (value >= 70) this.year = this.year === undefined && (isEnd || next === "/") ? value : refuse();
    else if (next === ":") this.fill(value, "hour", "minute");
    else if (next === "/") this.fill(value, "month", "day");
    else if (!isEnd && next !== "-") refuse();
    else if (this.hour >= 0 && this.minute < 0) this.minute = value;
    else if (this.minute >= 0 && this.second < 0) this.second = value;
    else if (this.day < 0) this.day = value;
    else this.year = this.year === undefined && this.month >= 0 ? value : refuse();
  }

  /** The start of a name is enough. Of two names that start alike, the later counts. */
  readWord(word: string): void {
    const matches = (name: string): boolean => word.length > 1 && name.toLowerCase().startsWith(word);
    const zone = Object.entries(ZONES).find(([name]) => matches(name));
    const month = namesOf("month", "long", ENGLISH).map(matches).lastIndexOf(true);
    if (zone) this.offset = zone[1] * 60;
    else if (month >= 0) this.fill(month + 1, "month");
    else if (word === "am" || word === "pm")
      this.hour = this.hour < 1 || this.hour > 12 ? refuse() : (this.hour % 12) + (word === "pm" ? 12 : 0);
    else if (!namesOf("weekday", "long", ENGLISH).some(matches)) refuse();
  }
}

function afterComment(text: string, start: int): int {
  let at = start;
  for (let depth = 1; depth > 0 && at < text.length; at++) depth += text[at] === "(" ? 1 : text[at] === ")" ? -1 : 0;
  return at;
}

export function parseDate(text: string | null, zone: TimeZone): long {
  if (text === null) refuse();
  const reader = new Reader();
  const tokens = /\d+|[^][A-Za-z]*/y;
  let sign = "";
  while (tokens.lastIndex < text.length) {
    const start = tokens.lastIndex;
    const first = text[start];
    if (first === "(") tokens.lastIndex = afterComment(text, start + 1);
    else if (first <= " " || ",/:+-".includes(first)) {
      if (first > " " && first !== ",") sign = first;
      tokens.lastIndex++;
    } else {
      const [token] = tokens.exec(text)!;
      if (/\d/.test(first))
        reader.readNumber(Number(BigInt.asIntN(32, BigInt(token))), sign, text[tokens.lastIndex] ?? " ");
      else reader.readWord(token.toLowerCase());
      sign = "";
    }
  }
  const { month, day, offset } = reader;
  let year = reader.year === undefined || month < 0 || day < 0 ? refuse() : reader.year;
  if (year < 100) {
    const earliest = new Date().getFullYear() - 80;
    year += earliest - (earliest % 100);
    if (year < earliest) year += 100;
  }
  const [hour, minute, second] = [reader.hour, reader.minute, reader.second].map((value) => Math.max(value, 0));
  const time = timeInCalendar([year, month, day, hour, minute, second, 0], offset === undefined ? zone : undefined);
  return plusMilliseconds(time, -((offset ?? 0) * 60_000) | 0);
}
