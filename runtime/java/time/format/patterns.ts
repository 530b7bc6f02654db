// The pattern letters, as the Javadoc of `DateTimeFormatterBuilder.appendPattern` defines them.
import { IllegalArgumentException } from "../../lang/Throwable";
import { LocalDate } from "../LocalDate";
import { ChronoField } from "../temporal/ChronoField";
import * as IsoFields from "../temporal/IsoFields";
import * as JulianFields from "../temporal/JulianFields";
import type { TemporalField } from "../temporal/TemporalField";
import type { DateTimeFormatterBuilder as Builder } from "./DateTimeFormatterBuilder";
import { WeekValue } from "./parts/numbers";
import { SignStyle } from "./SignStyle";
import { TextStyle } from "./TextStyle";

/** By the names of `ChronoField`'s constants. */
// prettier-ignore
const FIELDS: Readonly<Record<string, string>> = {
  G: "ERA", u: "YEAR", y: "YEAR_OF_ERA", M: "MONTH_OF_YEAR", L: "MONTH_OF_YEAR", D: "DAY_OF_YEAR", d: "DAY_OF_MONTH",
  F: "ALIGNED_DAY_OF_WEEK_IN_MONTH", E: "DAY_OF_WEEK", e: "DAY_OF_WEEK", c: "DAY_OF_WEEK", a: "AMPM_OF_DAY",
  H: "HOUR_OF_DAY", k: "CLOCK_HOUR_OF_DAY", K: "HOUR_OF_AMPM", h: "CLOCK_HOUR_OF_AMPM", m: "MINUTE_OF_HOUR",
  s: "SECOND_OF_MINUTE", S: "NANO_OF_SECOND", A: "MILLI_OF_DAY", n: "NANO_OF_SECOND", N: "NANO_OF_DAY",
};
/** The letters that may be repeated so many times, from 1 on. */
const MOST_REPEATS = ["aFW", "dhHkKmsw", "D", "z", "GMLQqEecZXx"];
const OFFSETS = ["+HHmm", "+HHMM", "+HH:MM", "+HHMMss", "+HH:MM:ss"];

function refuse(message: string): never {
  throw new IllegalArgumentException(message);
}

function fieldOf(letter: string): TemporalField {
  return letter === "Q" || letter === "q" ? IsoFields.QUARTER_OF_YEAR : ChronoField.valueOf(FIELDS[letter]);
}

function styleOf(count: number): TextStyle {
  return count < 4 ? TextStyle.SHORT : count === 4 ? TextStyle.FULL : TextStyle.NARROW;
}

function appendZone(builder: Builder, letter: string, count: number): Builder {
  const isShortOrFull = count === 1 || count === 4;
  switch (letter) {
    case "V":
      return count === 2 ? builder.appendZoneId() : refuse("Pattern letter count must be 2: V");
    case "z":
      return builder.appendZoneText(styleOf(count));
    case "v":
      return isShortOrFull
        ? builder.appendGenericZoneText(styleOf(count))
        : refuse("Wrong number of pattern letters: v");
    case "O":
      return isShortOrFull
        ? builder.appendLocalizedOffset(styleOf(count))
        : refuse("Pattern letter count must be 1 or 4: O");
    case "Z":
      if (count === 4) return builder.appendLocalizedOffset(TextStyle.FULL);
      return count < 4 ? builder.appendOffset("+HHMM", "+0000") : builder.appendOffsetId();
    default:
      return builder.appendOffset(
        OFFSETS[count - 1],
        letter === "X" ? "Z" : count === 1 ? "+00" : count % 2 ? "+00:00" : "+0000",
      );
  }
}

function appendField(builder: Builder, letter: string, count: number): Builder {
  const isOneOf = (letters: string): boolean => letters.includes(letter);
  if (count > (MOST_REPEATS.findIndex(isOneOf) + 1 || Infinity)) refuse(`Too many pattern letters: ${letter}`);
  if (isOneOf("VzvOZXx")) return appendZone(builder, letter, count);
  if (letter === "B")
    return [1, 4, 5].includes(count)
      ? builder.appendDayPeriodText(styleOf(count))
      : refuse("Wrong number of pattern letters: B");
  if (letter === "c" && count === 2) refuse('Invalid pattern "cc"');
  if (letter === "Y" || letter === "w" || letter === "W") return builder["~appendDigits"](new WeekValue(letter, count));
  if (isOneOf("ec") && count < 3) return builder["~appendDigits"](new WeekValue("e", count));
  if (letter === "g") return builder.appendValue(JulianFields.MODIFIED_JULIAN_DAY, count, 19, SignStyle.NORMAL);
  if (!isOneOf("Qq") && !(letter in FIELDS)) refuse(`Unknown pattern letter: ${letter}`);
  const field = fieldOf(letter);
  if (isOneOf("GEa") || (isOneOf("MLQqec") && count > 2))
    return builder.appendText(field, isOneOf("Lqc") ? styleOf(count).asStandalone() : styleOf(count));
  if (letter === "S") return builder.appendFraction(field, count, count, false);
  if (isOneOf("AnN")) return builder.appendValue(field, count, 19, SignStyle.NOT_NEGATIVE);
  if (isOneOf("uy")) {
    if (count === 2) return builder.appendValueReduced(field, 2, 2, LocalDate.of(2000, 1, 1));
    return builder.appendValue(field, count, 19, count < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD);
  }
  return count === 1
    ? builder.appendValue(field)
    : builder.appendValue(field, count, letter === "D" ? 3 : 2, SignStyle.NOT_NEGATIVE);
}

export function appendPattern(builder: Builder, pattern: string): void {
  for (const { 0: piece, index } of pattern.matchAll(/([A-Za-z])\1*|'(?:[^']|'')*'?|[^]/g)) {
    const first = piece[0];
    if (first === "p") {
      if (!/[A-Za-z]/.test(pattern[index + piece.length] ?? ""))
        refuse(`Pad letter 'p' must be followed by valid pad pattern: ${pattern}`);
      builder.padNext(piece.length);
    } else if (/[A-Za-z]/.test(first)) appendField(builder, first, piece.length);
    else if (first === "'") {
      if (piece.split("'").length % 2 === 0) refuse(`Pattern ends with an incomplete string literal: ${pattern}`);
      builder.appendLiteral(piece.slice(1, -1).replaceAll("''", "'") || "'");
    } else if (first === "[") builder.optionalStart();
    else if (first === "]") {
      if (!builder["~isInOptional"]()) refuse("Pattern invalid as it contains ] without previous [");
      builder.optionalEnd();
    } else if ("{}#".includes(first)) refuse(`Pattern includes reserved character: '${first}'`);
    else builder.appendLiteral(first);
  }
}
