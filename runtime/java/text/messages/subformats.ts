// The formats that a placeholder names, as in `{0,number,percent}`, and those that an argument gets without one.
import type { Reference } from "../../../primitives";
import { JavaNumber } from "../../lang/Number";
import { trim } from "../../lang/strings/whitespace";
import { Exception, IllegalArgumentException } from "../../lang/Throwable";
import { JavaDate } from "../../util/dates/Date";
import type { Locale } from "../../util/Locale";
import { ChoiceFormat } from "../ChoiceFormat";
import { DateFormat, SimpleDateFormat } from "../DateFormat";
import { DecimalFormatSymbols } from "../DecimalFormatSymbols";
import type { Format } from "../Format";
import { DecimalFormat, NumberFormat } from "../NumberFormat";

type Named = readonly [typeAndStyle: string, make: (locale: Locale | null) => Format];

// Where two names give equal formats, `toPattern` writes the first.
const NUMBER_FORMATS: readonly Named[] = [
  ["number", (locale) => NumberFormat.getInstance(locale)],
  ["number,currency", (locale) => NumberFormat.getCurrencyInstance(locale)],
  ["number,percent", (locale) => NumberFormat.getPercentInstance(locale)],
  ["number,integer", (locale) => NumberFormat.getIntegerInstance(locale)],
];

function dateFormats(): Named[] {
  const { DEFAULT, SHORT, MEDIUM, LONG, FULL } = DateFormat;
  const styles = { "": DEFAULT, ",short": SHORT, ",medium": MEDIUM, ",long": LONG, ",full": FULL };
  return Object.entries(styles).flatMap(([name, style]): Named[] => [
    [`date${name}`, (locale) => DateFormat.getDateInstance(style, locale)],
    [`time${name}`, (locale) => DateFormat.getTimeInstance(style, locale)],
  ]);
}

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
  const named = (type === "number" ? NUMBER_FORMATS : dateFormats()).find(
    ([name]) => name === (keyword ? `${type},${keyword}` : type),
  );
  if (named) return named[1](locale);
  if (type === "number") return new DecimalFormat(style, DecimalFormatSymbols.getInstance(locale));
  if (type === "date" || type === "time") return new SimpleDateFormat(style, locale);
  if (type === "choice") return choiceFormatOf(style);
  throw new IllegalArgumentException(`unknown format type: ${writtenType}`);
}

/** What follows the index in a placeholder. A format that no pattern can name is left out. */
export function subformatPattern(format: Format | null, locale: Locale | null): string {
  const candidates =
    format instanceof NumberFormat ? NUMBER_FORMATS : format instanceof DateFormat ? dateFormats() : [];
  const named = candidates.find(([, make]) => format!.equals(make(locale)));
  if (named) return `,${named[0]}`;
  if (format instanceof DecimalFormat) return `,number,${format.toPattern()}`;
  if (format instanceof SimpleDateFormat) return `,date,${format.toPattern()}`;
  return format instanceof ChoiceFormat ? `,choice,${format.toPattern()}` : "";
}

export function defaultFormatOf(argument: Reference, locale: Locale | null): Format | null {
  if (argument instanceof JavaNumber) return NumberFormat.getInstance(locale);
  return argument instanceof JavaDate
    ? DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale)
    : null;
}
