import type { int } from "../../../primitives";
import { regionMatches } from "../../lang/strings/letterCase";
import { charAt } from "../../lang/Strings";
import type { Calendar } from "../../util/dates/Calendar";
import { namesInStyle } from "../../util/dates/displayNames";
import * as Field from "../../util/dates/fields";
import { currentZone, TimeZone } from "../../util/dates/TimeZone";
import { modulo } from "../../util/format/calendar";
import { ParsePosition } from "../ParsePosition";
import type { DatePattern, PatternField } from "./pattern";
import { type DateSettings, STANDALONE } from "./writing";

const WEEK_YEAR = Field.FIELD_COUNT;

/** Reads one text by a pattern. Each method that reads says whether it could, and leaves `at` where it stopped. */
export class DateReader {
  /** In the order in which they were last read. */
  readonly #values = new Map<int, int>();
  /** Whether a year of two digits could be either end of the hundred years that such years stand for. */
  isYearAmbiguous = false;

  constructor(
    private readonly settings: DateSettings,
    private readonly centuryStart: int,
    private readonly text: string,
    public at: int,
  ) {}

  read(pattern: DatePattern): boolean {
    return pattern.every((piece, index) => {
      if (typeof piece === "string") return piece.split("").every((character) => this.#skip(character));
      const next = pattern[index + 1];
      return this.#field(piece, typeof next === "object" && next.isNumeric);
    });
  }

  #skip(character: string): boolean {
    const matches = this.at < this.text.length && charAt(this.text, this.at) === character.charCodeAt(0);
    if (matches) this.at++;
    return matches;
  }

  #set(field: int, value: int): true {
    this.#values.delete(field);
    this.#values.set(field, value);
    return true;
  }

  /** @param abutsNumber Whether the next field's digits follow at once, so that this one takes only its own width. */
  #field(field: PatternField, abutsNumber: boolean): boolean {
    const start = this.at;
    while (this.#skip(" ") || this.#skip("\t"));
    if (this.at >= this.text.length) {
      this.at = start;
      return false;
    }
    if (field.isNumeric) return this.#number(field, abutsNumber ? start + field.count : this.text.length);
    if (field.letter === "X") return this.#skip("Z") ? this.#offset(0) : this.#isoOffset(field.count);
    if (field.letter === "z" || field.letter === "Z") return this.#zone();
    return this.#name(field, start);
  }

  #number({ letter, count, calendarField }: PatternField, end: int): boolean {
    const { calendar, numbers } = this.settings;
    const [start, position] = [this.at, new ParsePosition(this.at)];
    const value = end > this.text.length ? undefined : numbers.parseAt(this.text.slice(0, end), position)?.intValue();
    if (value === undefined) return false;
    this.at = position.getIndex();
    switch (letter) {
      case "y":
      case "Y": {
        const isShort =
          count <= 2 && this.at === start + 2 && new RegExp("^\\p{Nd}+$", "u").test(this.text.slice(start, this.at));
        if (isShort) this.isYearAmbiguous = value === this.centuryStart % 100;
        const year = isShort ? this.centuryStart + modulo(value - this.centuryStart, 100) : value;
        return this.#set(letter === "Y" && calendar.isWeekDateSupported() ? WEEK_YEAR : Field.YEAR, year);
      }
      case "M":
      case "L":
        return this.#set(calendarField, (value - 1) | 0);
      case "k":
      case "h": {
        if (!calendar.isLenient() && (value < 1 || value > (letter === "k" ? 24 : 12))) return false;
        return this.#set(calendarField, value === calendar.getMaximum(calendarField) + 1 ? 0 : value);
      }
      default:
        return this.#set(calendarField, letter === "u" && value >= 1 && value <= 7 ? (value % 7) + 1 : value);
    }
  }

  #startsWith(name: string | null, start: int): boolean {
    return !!name && regionMatches(this.text, true, start, name, 0, name.length);
  }

  /** Unlike a number, a name may not follow blanks. The longest name that matches counts. */
  #name({ letter, calendarField }: PatternField, start: int): boolean {
    const { symbols, locale, hasOwnSymbols } = this.settings;
    const ofLocale = (...styles: int[]): (readonly string[])[] =>
      styles.map((style) => namesInStyle(calendarField, style, locale));
    const groups =
      letter === "L" || !hasOwnSymbols
        ? [ofLocale(2, 1, 2 | STANDALONE, 1 | STANDALONE)]
        : [[symbols["~names"](calendarField, true)], [symbols["~names"](calendarField, false)]];
    for (const lists of groups) {
      const matches = lists.flatMap((names) =>
        [...names.entries()].filter(([, name]) => this.#startsWith(name, start)),
      );
      const [best] = matches.sort((a, b) => b[1]!.length - a[1]!.length);
      if (!best) continue;
      this.at = start + best[1]!.length;
      return this.#set(calendarField, best[0]);
    }
    return false;
  }

  #offset(minutes: int): true {
    this.#set(Field.ZONE_OFFSET, minutes * 60_000);
    return this.#set(Field.DST_OFFSET, 0);
  }

  #sign(): int {
    return this.#skip("+") ? 1 : this.#skip("-") ? -1 : 0;
  }

  /** A number of up to two digits. If it is missing or too great, `at` is left on the last character looked at. */
  #twoDigits(most: int, mayBeOne = false): int | undefined {
    const [digits] = /^\d{0,2}/.exec(this.text.slice(this.at, this.at + 2))!;
    this.at += digits.length;
    if (digits.length < 2) return digits && mayBeOne && this.at < this.text.length ? +digits : undefined;
    if (+digits <= most) return +digits;
    this.at--;
    return undefined;
  }

  #clockOffset(sign: int, form: "h:mm" | "hh" | "hhmm" | "hh:mm"): boolean {
    const hours = this.#twoDigits(23, form === "h:mm");
    if (hours === undefined || (form.includes(":") && !this.#skip(":"))) return false;
    const minutes = form === "hh" ? 0 : this.#twoDigits(59);
    return minutes !== undefined && this.#offset(sign * (hours * 60 + minutes));
  }

  #isoOffset(count: int): boolean {
    const sign = this.#sign();
    if (sign) return this.#clockOffset(sign, (["hh", "hhmm", "hh:mm"] as const)[count - 1]);
    this.at++;
    return false;
  }

  #zone(): boolean {
    const isGmt = this.#startsWith("GMT", this.at);
    if (isGmt) this.at += 3;
    const sign = this.#sign();
    if (sign) return this.#clockOffset(sign, isGmt ? "h:mm" : "hhmm");
    return isGmt ? this.#offset(0) : this.#zoneName();
  }

  /** The zone that is named becomes the format's own. That zone and the default one are tried first. */
  #zoneName(): boolean {
    const { calendar, symbols } = this.settings;
    const rows = symbols["~zoneStrings"]();
    const preferred = [calendar.getTimeZone(), currentZone()].map((zone) => rows.find(([id]) => id === zone.getID()));
    for (const row of [...preferred, ...rows]) {
      const index = [1, 2, 3, 4].find((at) => row && this.#startsWith(row[at], this.at));
      if (!row || !index) continue;
      const zone = TimeZone.getTimeZone(row[0]);
      calendar.setTimeZone(zone);
      const savings = index > 2 ? zone.getDSTSavings() : 0;
      if (index > 2 ? savings !== 0 : row[index]!.toLowerCase() !== row[index + 2]?.toLowerCase()) {
        this.#values.delete(Field.ZONE_OFFSET);
        this.#set(Field.DST_OFFSET, savings);
      }
      this.at += row[index]!.length;
      return true;
    }
    return false;
  }

  /** Gives the calendar the fields that were read, and no others. */
  fill(extraYears: int): Calendar {
    const { calendar } = this.settings;
    const values = this.#values;
    calendar.clearAll();
    for (const [field, value] of values)
      if (field !== WEEK_YEAR) calendar.setField(field, field === Field.YEAR ? value + extraYears : value);
    const order = [...values.keys()];
    if (order.indexOf(WEEK_YEAR) <= order.indexOf(Field.YEAR)) return calendar;
    let [week, day] = [
      values.get(Field.WEEK_OF_YEAR) ?? 1,
      values.get(Field.DAY_OF_WEEK) ?? calendar.getFirstDayOfWeek(),
    ];
    // A day of the week beyond 1 to 7 is still as it was written, from 1 for Monday.
    if (calendar.isLenient() && (day < 1 || day > 7))
      [week, day] = [(week + Math.floor((day - 1) / 7)) | 0, modulo(day, 7) + 1];
    calendar.setWeekDate(values.get(WEEK_YEAR)! + extraYears, week, day);
    return calendar;
  }
}
