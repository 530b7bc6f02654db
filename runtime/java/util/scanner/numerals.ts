// The grammar of numbers in Scanner's Javadoc. Each reader gives the text for Java's parsers, or null for another token.
// As on the JVM, a locale's own minus, NaN and infinity pass the grammar, and then fail to parse.
import { digitValue } from "../../../numbers/digit";
import type { Symbols } from "../locale/symbols";
import { matchesWhole } from "../regex/Attempt";
import { regexOf } from "../regex/Regex";

const quoted = (text: string): string => `\\Q${text}\\E`;

function numeral(digit: string, { separator }: Symbols): string {
  return `(?:${digit}+|[\\p{javaDigit}&&[^0]]${digit}{0,2}(?:${quoted(separator)}${digit}{3})+)`;
}

const sign = ({ minus }: Symbols): string => `(?:[-+]|${quoted(minus)})?`;

export function integerText(token: string, radix: number, symbols: Symbols): string | null {
  if (/^-?\d+$/.test(token)) return token;
  const letters = "abcdefghijklmnopqrstuvwxyz".slice(0, Math.max(radix - 10, 0));
  const grammar = sign(symbols) + numeral(`[\\p{javaDigit}${letters}${letters.toUpperCase()}]`, symbols);
  return matchesWhole(regexOf(grammar), token) ? token.replaceAll(symbols.separator, "") : null;
}

export function decimalText(token: string, symbols: Symbols, grammar = symbols): string | null {
  const digit = "\\p{javaDigit}";
  const point = quoted(grammar.point);
  const magnitude = `(?:${numeral(digit, grammar)}(?:${point}${digit}*)?|${point}${digit}+)`;
  if (!matchesWhole(regexOf(`${sign(grammar)}${magnitude}(?:[eE][-+]?${digit}+)?`), token)) return null;
  const text = token.replaceAll(symbols.separator, "").replace(symbols.point, ".");
  return text.replace(/[\x80-\uffff]/g, (unit) =>
    digitValue(unit.charCodeAt(0)) < 10 ? `${digitValue(unit.charCodeAt(0))}` : unit,
  );
}

export function floatText(token: string, symbols: Symbols): string | null {
  if (/^[-+]?0x[\da-f]*\.[\da-f]+(p[-+]?\d+)?$/i.test(token)) return token.replaceAll(symbols.separator, "");
  const signs = ["", "+", "-", symbols.minus];
  const names = ["NaN", "Infinity", symbols.nan, symbols.infinity];
  return signs.some((sign) => names.some((name) => token === sign + name)) ? token : decimalText(token, symbols);
}
