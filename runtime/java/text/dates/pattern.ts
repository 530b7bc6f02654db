// The patterns of `SimpleDateFormat`.
import { IllegalArgumentException } from "../../lang/Throwable";
import * as Field from "../../util/dates/fields";
import { memoized } from "../../util/memoized";

/** The first 18 are in the order of `DateFormat`'s numbers for their fields. */
export const LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";
/** For each later letter, one of the first 18 that has the same field. */
const SAME_FIELD: Readonly<Record<string, string | undefined>> = { Z: "z", Y: "y", u: "E", X: "z", L: "M" };
// prettier-ignore
const CALENDAR_FIELDS = [
  Field.ERA, Field.YEAR, Field.MONTH, Field.DAY_OF_MONTH, Field.HOUR_OF_DAY, Field.HOUR_OF_DAY, Field.MINUTE,
  Field.SECOND, Field.MILLISECOND, Field.DAY_OF_WEEK, Field.DAY_OF_YEAR, Field.DAY_OF_WEEK_IN_MONTH,
  Field.WEEK_OF_YEAR, Field.WEEK_OF_MONTH, Field.AM_PM, Field.HOUR, Field.HOUR, Field.ZONE_OFFSET,
];

/** A run of one letter. */
export interface PatternField {
  readonly letter: string;
  readonly count: number;
  /** Such as `DateFormat.YEAR_FIELD`. */
  readonly id: number;
  readonly calendarField: number;
  readonly isNumeric: boolean;
  /** Whether it is the pattern's only field, in which a month has its stand-alone name. */
  readonly isAlone: boolean;
}

export type DatePattern = readonly (string | PatternField)[];

function fieldOf(run: string, isAlone: boolean): PatternField {
  const [letter, count] = [run[0], run.length];
  const id = LETTERS.indexOf(SAME_FIELD[letter] ?? letter);
  const isNumeric = "ML".includes(letter) ? count < 3 : !"GEazZX".includes(letter);
  return { letter, count, id, calendarField: CALENDAR_FIELDS[id], isNumeric, isAlone };
}

export const compilePattern: (pattern: string) => DatePattern = /* @__PURE__ */ memoized((pattern) => {
  const pieces = pattern.match(/''|'(?:[^']|'')*'?|([A-Za-z])\1*|[^'A-Za-z]+/g) ?? [];
  const isField = (piece: string): boolean => /^[A-Za-z]/.test(piece);
  const isAlone = pieces.filter(isField).length === 1;
  return pieces.map((piece, at) => {
    if (piece === "''") return "'";
    if (piece[0] === "'") {
      if (piece.split("'").length % 2 === 0) throw new IllegalArgumentException("Unterminated quote");
      return piece.slice(1, -1).replaceAll("''", "'");
    }
    if (!isField(piece)) return piece;
    if (!LETTERS.includes(piece[0])) throw new IllegalArgumentException(`Illegal pattern character '${piece[0]}'`);
    // The JVM reads the next letter before it counts this one.
    const next = pieces[at + 1] ?? "";
    if (piece.startsWith("XXXX") && (!isField(next) || LETTERS.includes(next[0])))
      throw new IllegalArgumentException(`invalid ISO 8601 format: length=${piece.length}`);
    return fieldOf(piece, isAlone);
  });
});

/** Replaces each letter outside quotes by the one at the same place in another alphabet. */
export function translatePattern(pattern: string, from: string, to: string): string {
  return pattern.replace(/'[^']*'|['A-Za-z]/g, (piece) => {
    if (piece === "'") throw new IllegalArgumentException("Unfinished quote in pattern");
    if (piece.length > 1) return piece;
    if (!from.includes(piece)) throw new IllegalArgumentException(`Illegal pattern  character '${piece}'`);
    return to[from.indexOf(piece)] ?? piece;
  });
}
