// The names that `Calendar` gives the values of its fields.
import { Integer } from "../../lang/Integer";
import { compareTo } from "../../lang/strings/equality";
import { IllegalArgumentException, NullPointerException } from "../../lang/Throwable";
import { HashMap } from "../HashMap";
import type { Locale } from "../Locale";
import { sourceOf } from "../locale/intl";
import type { Map } from "../Map";
import { TreeMap } from "../TreeMap";
import * as Field from "./fields";
import { namesOf, type TextField, type Width } from "./localeTexts";

const STANDALONE = 0x8000;
const ALL_STYLES = 0;
const [SHORT, LONG, NARROW] = [1, 2, 4];
const WIDTHS: Readonly<Record<number, Width | undefined>> = { 1: "short", 2: "long", 4: "narrow" };
const NAMED: Readonly<Record<number, TextField | undefined>> = { 0: "era", 2: "month", 7: "weekday", 9: "dayPeriod" };

/** Whether the field has names. */
export function checkNameRequest(field: number, style: number, locale: Locale | null, allowsAll: boolean): boolean {
  const width = style & ~STANDALONE;
  if (field < 0 || field >= Field.FIELD_COUNT || !(WIDTHS[width] || (allowsAll && width === ALL_STYLES)))
    throw new IllegalArgumentException();
  if (!locale) throw new NullPointerException();
  return field in NAMED;
}

/** By the field's value, so weekdays have an empty name first. */
export function calendarNames(field: number, width: Width, locale: Locale, isStandalone = false): readonly string[] {
  const names = namesOf(NAMED[field]!, width, sourceOf(locale), isStandalone);
  return field === Field.DAY_OF_WEEK ? ["", names[6], ...names.slice(0, 6)] : names;
}

/** The long name of an era in a date is its short one. */
export function namesInStyle(field: number, style: number, locale: Locale): readonly string[] {
  const width = field === Field.ERA && style === LONG ? "short" : WIDTHS[style & ~STANDALONE]!;
  return calendarNames(field, width, locale, style >= STANDALONE);
}

function longestFirst(left: string, right: string): number {
  return right.length - left.length || compareTo(left, right);
}

/** Null where names repeat, as narrow ones do. */
export function valuesByName(field: number, style: number, locale: Locale): Map<string, Integer> | null {
  // Java keeps these in a hash map, and the others in a sorted one.
  const isPlain = style === LONG || (style === SHORT && field !== Field.ERA);
  const styles =
    (style & ~STANDALONE) === ALL_STYLES ? [SHORT, LONG, NARROW].flatMap((one) => [one, one | STANDALONE]) : [style];
  const map = isPlain ? new HashMap<string, Integer>() : new TreeMap<string, Integer>(longestFirst);
  for (const one of styles) {
    const names = namesInStyle(field, one, locale);
    if (!isPlain && new Set(names).size < names.length) continue;
    names.forEach((name, value) => name && map.put(name, Integer.valueOf(value)));
  }
  return map.isEmpty() ? null : map;
}
