import type { int } from "../../../primitives";
import { checkIndex } from "../../../lowering/arrayChecks";
import { type Calendar, GregorianCalendar } from "../../util/dates/Calendar";
import * as Field from "../../util/dates/fields";
import { padded } from "../../util/format/calendar";
import type { Locale } from "../../util/Locale";
import type { DateFormatSymbols } from "../DateFormatSymbols";
import { DecimalFormat, type NumberFormat } from "../NumberFormat";
import type { PatternField } from "./pattern";

/** What a format's fields are written and read with. */
export interface DateSettings {
  readonly calendar: Calendar;
  readonly numbers: NumberFormat;
  readonly symbols: DateFormatSymbols;
  readonly locale: Locale;
  /** Whether the program has given the symbols. Otherwise the calendar says what its values are called. */
  readonly hasOwnSymbols: boolean;
}

export const STANDALONE = 0x8000;

/** Java leaves the number format with the widths of the last field that went through it. */
function numberText(numbers: NumberFormat, value: int, least: int, most: int = 0x7fffffff): string {
  const zero = numbers instanceof DecimalFormat ? numbers.getDecimalFormatSymbols().getZeroDigit() : 0;
  const isShort =
    value >= 0 && (value < 100 ? least <= 2 : value >= 1000 && value < 10_000 && (least === 4 || most === 2));
  if (zero && isShort) {
    const digits = padded(most === 2 ? value % 100 : value, least);
    return zero === 0x30 ? digits : digits.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));
  }
  numbers.setMinimumIntegerDigits(least);
  numbers.setMaximumIntegerDigits(most);
  return numbers.format(BigInt(value));
}

function offsetText(calendar: Calendar, { letter, count }: PatternField): string {
  const offset = calendar.get(Field.ZONE_OFFSET) + calendar.get(Field.DST_OFFSET);
  if (letter === "X" && offset === 0) return "Z";
  const minutes = Math.abs(Math.trunc(offset / 60_000));
  const hours = ((letter === "X" ? offset < 0 : offset <= -60_000) ? "-" : "+") + padded(Math.floor(minutes / 60));
  if (letter === "X" && count === 1) return hours;
  return hours + (letter === "X" && count === 3 ? ":" : "") + padded(minutes % 60);
}

function zoneText({ calendar, symbols, locale }: DateSettings, isLong: boolean): string | null {
  const [zone, isDaylight] = [calendar.getTimeZone(), calendar.get(Field.DST_OFFSET) !== 0];
  const rows = symbols["~givenZoneStrings"]();
  if (!rows) return zone.getStyledNameIn(isDaylight, +isLong, locale);
  const row = rows.find(([id]) => id === zone.getID());
  if (row) return row[(isDaylight ? 3 : 1) + +!isLong];
  return `GMT${offsetText(calendar, { letter: "Z" } as PatternField).replace(/..$/, ":$&")}`;
}

function nameOf(
  field: PatternField,
  value: int,
  { calendar, symbols, locale, hasOwnSymbols }: DateSettings,
): string | null {
  const { letter, count, calendarField } = field;
  const style = count >= 4 ? 2 : 1;
  if (letter === "L" || (letter === "M" && field.isAlone && !hasOwnSymbols))
    return calendar.getDisplayName(calendarField, style | STANDALONE, locale);
  if (!hasOwnSymbols) return calendar.getDisplayName(calendarField, style, locale);
  const names = symbols["~names"](calendarField, count >= 4);
  return letter === "G" ? (names[value] ?? "") : names[checkIndex(value, names.length)];
}

export function fieldText(field: PatternField, settings: DateSettings): string {
  const { letter, count } = field;
  const { calendar, numbers } = settings;
  if (letter === "z") return `${zoneText(settings, count >= 4)}`;
  if (letter === "Z" || letter === "X") return offsetText(calendar, field);
  const value =
    letter === "Y" && calendar.isWeekDateSupported() ? calendar.getWeekYear() : calendar.get(field.calendarField);
  const name = field.isNumeric ? null : nameOf(field, value, settings);
  if (name !== null) return name;
  switch (letter) {
    case "y":
    case "Y":
      if (!(calendar instanceof GregorianCalendar)) return numberText(numbers, value, count >= 4 ? 1 : count);
      return numberText(numbers, value, count, count === 2 ? 2 : undefined);
    case "M":
    case "L":
      return numberText(numbers, value + 1, count);
    case "k":
    case "h":
      return numberText(numbers, value || calendar.getMaximum(field.calendarField) + 1, count);
    case "u":
      return numberText(numbers, value - 1 || 7, count);
    default:
      return field.isNumeric ? numberText(numbers, value, count) : "";
  }
}
