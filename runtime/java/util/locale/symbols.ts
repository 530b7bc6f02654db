import type { Locale } from "../Locale";
import { memoized } from "../memoized";
import { numberTag, regionOf } from "./intl";
import { ROOT_SYMBOLS, SYMBOLS } from "./symbolTable";

/** How a locale writes numbers. */
export interface Symbols {
  readonly zero: string;
  readonly point: string;
  readonly separator: string;
  /** Whether digits are set in threes at all. */
  readonly groups: boolean;
  readonly minus: string;
  readonly nan: string;
  readonly infinity: string;
}

const symbolsByName = /* @__PURE__ */ memoized((name): Symbols => {
  const [language, script, country, variant] = name.split("|");
  const keys = [[script, country, variant], [script, country], [script], [country, variant], [country], []].map(
    (parts) => [language, ...parts].join("_"),
  );
  const rows = keys.map((key) => SYMBOLS.find((row) => row.slice(1).some((list) => list.split(" ").includes(key))));
  const text = rows.find(Boolean)?.[0] ?? ROOT_SYMBOLS;
  const [minus, nan, infinity] = text.slice(4).split("|");
  return { zero: text[0], point: text[1], separator: text[2], groups: text[3] !== "0", minus, nan, infinity };
});

/** Those of a tag that names its digits, as `en-u-nu-arab`. None if the digits are not ten chars in a row. */
const symbolsByTag = /* @__PURE__ */ memoized((tag): Partial<Symbols> => {
  const parts = new Intl.NumberFormat(tag).formatToParts(-1e6 - 0.5);
  const part = (wanted: string): string => parts.find(({ type }) => type === wanted)!.value;
  const [one, zero] = [part("integer"), parts.filter(({ type }) => type === "integer")[1].value[0]];
  if (one.charCodeAt(0) !== zero.charCodeAt(0) + 1) return {};
  const minus = parts
    .slice(
      0,
      parts.findIndex(({ type }) => type === "integer"),
    )
    .map(({ value }) => value);
  return { zero, point: part("decimal"), separator: part("group"), minus: minus.join("") };
});

export function symbolsOf(locale: Locale): Symbols {
  const country = regionOf(locale);
  const symbols = symbolsByName(`${locale.getLanguage()}|${locale.getScript()}|${country}|${locale.getVariant()}`);
  if (!locale.getUnicodeLocaleType("nu")) return symbols;
  const named = symbolsByTag(numberTag(locale));
  return named.zero === symbols.zero ? symbols : { ...symbols, ...named };
}

/** Rewrites a number that is written as in the United States. */
export function localized(number: string, { zero, point, separator }: Symbols): string {
  const digit = (character: string): string => String.fromCharCode(zero.charCodeAt(0) + +character);
  return number.replace(/[\d.,]/g, (character) =>
    character === "." ? point : character === "," ? separator : digit(character),
  );
}
