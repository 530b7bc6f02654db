// The formats that a placeholder names, as in `{0,number,percent}`, and those that an argument gets without one.
import type { Reference } from "../../../primitives";
import { JavaNumber } from "../../lang/Number";
import { Exception, IllegalArgumentException } from "../../lang/Throwable";
import type { Locale } from "../../util/Locale";
import { ChoiceFormat } from "../ChoiceFormat";
import { DecimalFormatSymbols } from "../DecimalFormatSymbols";
import type { Format } from "../Format";
import { DecimalFormat, NumberFormat } from "../NumberFormat";
import { trim } from "../../lang/strings/whitespace";

type Factory = (locale: Locale | null) => Format;

/** By type and style, as a pattern spells them. Where two give equal formats, `toPattern` writes the first. */
const NAMED: readonly (readonly [string, Factory])[] = [
  ["number", (locale) => NumberFormat.getInstance(locale)],
  ["number,currency", (locale) => NumberFormat.getCurrencyInstance(locale)],
  ["number,percent", (locale) => NumberFormat.getPercentInstance(locale)],
  ["number,integer", (locale) => NumberFormat.getIntegerInstance(locale)],
];

function choiceFormatOf(pattern: string): Format {
  try {
    return new ChoiceFormat(pattern);
  } catch (error) {
    if (!(error instanceof Exception)) throw error;
    throw new IllegalArgumentException(`Choice Pattern incorrect: ${pattern}`, error);
  }
}

export function subformatOf(writtenType: string, style: string, locale: Locale | null): Format | null {
  const [type, keyword] = [writtenType, style].map((text) => trim(text).toLowerCase());
  if (type === "") return null;
  const named = NAMED.find(([name]) => name === (keyword ? `${type},${keyword}` : type));
  if (named) return named[1](locale);
  if (type === "number") return new DecimalFormat(style, DecimalFormatSymbols.getInstance(locale));
  if (type === "choice") return choiceFormatOf(style);
  throw new IllegalArgumentException(`unknown format type: ${writtenType}`);
}

/** What follows the index in a placeholder. A format that no pattern can name is left out. */
export function subformatPattern(format: Format | null, locale: Locale | null): string {
  if (format instanceof NumberFormat) {
    const named = NAMED.find(([name, make]) => name.startsWith("number") && format.equals(make(locale)));
    if (named) return `,${named[0]}`;
    if (format instanceof DecimalFormat) return `,number,${format.toPattern()}`;
    if (format instanceof ChoiceFormat) return `,choice,${format.toPattern()}`;
  }
  return "";
}

export function defaultFormatOf(argument: Reference, locale: Locale | null): Format | null {
  return argument instanceof JavaNumber ? NumberFormat.getInstance(locale) : null;
}
