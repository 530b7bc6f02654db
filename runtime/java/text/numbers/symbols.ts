// The characters and patterns with which a locale writes numbers.
import type { Locale } from "../../util/Locale";
import { numberTag, regionOf, sourceOf } from "../../util/locale/intl";
import { symbolsOf } from "../../util/locale/symbols";
import { memoized } from "../../util/memoized";

/** The percent, per mille and minus signs may come with marks of writing direction. */
export interface NumberSymbols {
  zero: string;
  separator: string;
  point: string;
  percent: string;
  perMille: string;
  digit: string;
  minus: string;
  patternSeparator: string;
  infinity: string | null;
  nan: string | null;
  currencySymbol: string | null;
  currencyCode: string | null;
  moneyPoint: string;
  moneySeparator: string;
  exponent: string;
}

export type PatternKind = "number" | "percent" | "currency" | "accounting";

type Conventions = Record<PatternKind, string> & { symbols: Partial<NumberSymbols> };

const PLAIN = { number: "#,##0.###", percent: "#,##0%", symbols: {} };
const BUILT_IN: Readonly<Record<string, Conventions>> = {
  root: { ...PLAIN, currency: "¤\xa0#,##0.00", accounting: "¤\xa0#,##0.00" },
  en: { ...PLAIN, currency: "¤#,##0.00", accounting: "¤#,##0.00;(¤#,##0.00)" },
  posix: {
    number: "0.######",
    percent: "0%",
    currency: "¤\xa00.00",
    accounting: "¤\xa00.00",
    symbols: { perMille: "0/00" },
  },
};

const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;

/** What is left of a sign without its marks of writing direction. */
export function bareSign(text: string): string {
  return text.length === 1 ? text : text.replace(DIRECTION_MARKS, "")[0];
}

function patternFrom(format: Intl.NumberFormat, digits: string): string {
  const signs: Record<string, string> = { minusSign: "-", percentSign: "%", currency: "¤" };
  const [positive, negative] = [1, -1].map((sample) =>
    format
      .formatToParts(sample)
      .map(({ type, value }) => (type === "literal" ? value : type === "integer" ? digits : (signs[type] ?? "")))
      .join("")
      .replace(DIRECTION_MARKS, ""),
  );
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

const conventionsFromIntl = /* @__PURE__ */ memoized((tag): Conventions => {
  const format = (options: Intl.NumberFormatOptions): Intl.NumberFormat => new Intl.NumberFormat(tag, options);
  const money = { style: "currency", currency: "USD", currencyDisplay: "narrowSymbol" } as const;
  const part = (options: Intl.NumberFormatOptions, wanted: string): string | undefined =>
    format(options)
      .formatToParts(1e6)
      .find(({ type }) => type === wanted)?.value;
  const differing = (wanted: string): string | undefined => {
    const [usual, own] = [{ minimumFractionDigits: 1 }, money].map((options) => part(options, wanted));
    return own === usual ? undefined : own;
  };
  const percent = /[\u200e\u200f\u061c]*[%٪][\u200e\u200f\u061c]*/.exec(format({ style: "percent" }).format(1))?.[0];
  return {
    number: PLAIN.number,
    percent: patternFrom(format({ style: "percent" }), "#,##0"),
    currency: patternFrom(format(money), "#,##0.00"),
    accounting: patternFrom(format({ ...money, currencySign: "accounting" }), "#,##0.00"),
    symbols: {
      percent,
      perMille: percent?.includes("٪") ? "؉" : undefined,
      exponent: part({ notation: "scientific" }, "exponentSeparator"),
      moneyPoint: differing("decimal"),
      moneySeparator: differing("group"),
    },
  };
});

function conventionsOf(locale: Locale): Conventions {
  const { groups, zero } = symbolsOf(locale);
  if (!groups) return BUILT_IN.posix;
  const builtIn = locale.getUnicodeLocaleType("nu") ? undefined : BUILT_IN[sourceOf(locale, regionOf(locale))];
  // The signs go with the digits, and Intl now gives some Arabic locales other digits than Java does.
  return builtIn ?? conventionsFromIntl(numberTag(locale, zero === "\u0660" ? "arab" : undefined));
}

export function patternOf(locale: Locale, kind: PatternKind): string {
  return conventionsOf(locale)[kind];
}

/** All but those of the currency. */
export function symbolsFor(locale: Locale): NumberSymbols {
  const { zero, separator, point, minus, infinity, nan } = symbolsOf(locale);
  const { symbols } = conventionsOf(locale);
  const { percent = "%", perMille = "‰", exponent = "E", moneyPoint = point, moneySeparator = separator } = symbols;
  return {
    ...{ zero, separator, point, percent, perMille, digit: "#", minus, patternSeparator: ";", infinity, nan },
    ...{ currencySymbol: "¤", currencyCode: "XXX", moneyPoint, moneySeparator, exponent },
  };
}
