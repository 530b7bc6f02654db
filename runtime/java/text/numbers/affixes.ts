// The texts before and after a number's digits.
import type { FieldText } from "../FieldText";
import { NumberField } from "./fields";
import type { NumberSymbols } from "./symbols";

/** The signs whose text comes from the symbols, each with its spelling in a pattern. */
const SIGNS = {
  minus: "-",
  percent: "%",
  perMille: "‰",
  currencySymbol: "¤",
  currencyCode: "¤¤",
} as const;

export type Sign = keyof typeof SIGNS;

export type AffixPart = string | { readonly sign: Sign };

/** What a pattern gave, or a string that was set and is taken literally. */
export type Affix = readonly AffixPart[] | string | null;

export interface Affixes {
  positivePrefix: Affix;
  positiveSuffix: Affix;
  negativePrefix: Affix;
  negativeSuffix: Affix;
}

export const MINUS: AffixPart = { sign: "minus" };

function fieldOf(sign: Sign): NumberField {
  if (sign === "minus") return NumberField.SIGN;
  return sign === "percent" ? NumberField.PERCENT : sign === "perMille" ? NumberField.PERMILLE : NumberField.CURRENCY;
}

export function affixText(affix: Affix, symbols: NumberSymbols): string | null {
  if (affix === null || typeof affix === "string") return affix;
  return affix.reduce<string>((text, part) => text + (typeof part === "string" ? part : symbols[part.sign]), "");
}

export function writeAffix(out: FieldText, affix: NonNullable<Affix>, symbols: NumberSymbols): void {
  if (typeof affix === "string") return out.append(affix);
  for (const part of affix) {
    if (typeof part === "string") out.append(part);
    else if (symbols[part.sign] !== "") out.append(`${symbols[part.sign]}`, fieldOf(part.sign));
  }
}

export function isSameAffix(left: Affix, right: Affix): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

/** The affix as a pattern in the characters of `syntax` has it. */
export function affixPattern(affix: NonNullable<Affix>, syntax: NumberSymbols): string {
  const { zero, separator, point, percent, perMille, digit, patternSeparator, minus } = syntax;
  const special = [zero, separator, point, percent, perMille, digit, patternSeparator, minus, "¤"];
  const literal = (text: string): string => {
    const escaped = text.replaceAll("'", "''");
    return special.some((one) => text.includes(one)) ? `'${escaped}'` : escaped;
  };
  const spell = (part: AffixPart): string => {
    if (typeof part === "string") return part.split("'").map(literal).join("''");
    return part.sign.startsWith("currency") ? SIGNS[part.sign] : syntax[part.sign]!;
  };
  return typeof affix === "string" ? literal(affix) : affix.map(spell).join("");
}
