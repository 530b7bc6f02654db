import { parseNarrow } from "../../../numbers/parseInt";
import type { byte, int, short } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";
import { BigDecimal } from "../../math/BigDecimal";
import { BigInteger } from "../../math/BigInteger";
import type { Symbols } from "../locale/symbols";
import { decimalText, floatText, integerText } from "./numerals";

/** A kind of token: `text` gives what to parse, or null for a token of another kind. */
export interface Kind<T> {
  text(token: string): string | null;
  parse(text: string): T;
}

export const BOOLEAN: Kind<boolean> = {
  text: (token) => (/^(true|false)$/i.test(token) ? token : null),
  parse: (text) => text.length === 4,
};

export function checkRadix(radix: int): int {
  if (radix < 2 || radix > 36) throw new IllegalArgumentException(`radix:${radix}`);
  return radix;
}

export const parseByte = (text: string, radix: int): byte => parseNarrow(text, radix, 127) as byte;
export const parseShort = (text: string, radix: int): short => parseNarrow(text, radix, 32767) as short;
export const parseBigInteger = (text: string, radix: int): BigInteger => new BigInteger(text, radix);

export function integers<T>(parse: (text: string, radix: int) => T, radix: int, symbols: Symbols): Kind<T> {
  checkRadix(radix);
  return { text: (token) => integerText(token, radix, symbols), parse: (text) => parse(text, radix) };
}

export function floats(parse: (text: string) => number, symbols: Symbols): Kind<number> {
  return { text: (token) => floatText(token, symbols), parse };
}

export function bigDecimals(symbols: Symbols): Kind<BigDecimal> {
  return { text: (token) => decimalText(token, symbols), parse: (text) => new BigDecimal(text) };
}
