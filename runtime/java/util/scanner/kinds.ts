import { parseFloat32, parseFloat64 } from "../../../numbers/parseFloat";
import { parseInt32, parseNarrow } from "../../../numbers/parseInt";
import { parseInt64 } from "../../../numbers/parseLong";
import type { byte, int, long, short } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";
import { BigDecimal } from "../../math/BigDecimal";
import { BigInteger } from "../../math/BigInteger";
import type { Symbols } from "../locale/symbols";
import { decimalText, floatText, integerText } from "./numerals";

/** A kind of token: `text` gives what to parse, or null for a token of another kind. */
export interface Kind<T> {
  readonly name: string;
  readonly radix?: int;
  text(token: string): string | null;
  parse(text: string): T;
}

export const BOOLEAN: Kind<boolean> = {
  name: "boolean",
  text: (token) => (/^(true|false)$/i.test(token) ? token : null),
  parse: (text) => text.length === 4,
};

export function checkRadix(radix: int): int {
  if (radix < 2 || radix > 36) throw new IllegalArgumentException(`radix:${radix}`);
  return radix;
}

interface Integers {
  byte: byte;
  short: short;
  int: int;
  long: long;
  BigInteger: BigInteger;
}

const INTEGER_PARSERS: { [Name in keyof Integers]: (text: string, radix: int) => Integers[Name] } = {
  byte: (text, radix) => parseNarrow(text, radix, 127) as byte,
  short: (text, radix) => parseNarrow(text, radix, 32767) as short,
  int: (text, radix) => parseInt32(text, radix),
  long: (text, radix) => parseInt64(text, radix),
  BigInteger: (text, radix) => new BigInteger(text, radix),
};

export function integers<Name extends keyof Integers>(name: Name, radix: int, symbols: Symbols): Kind<Integers[Name]> {
  checkRadix(radix);
  return {
    name,
    radix,
    text: (token) => integerText(token, radix, symbols),
    parse: (text) => INTEGER_PARSERS[name](text, radix),
  };
}

export function floats(name: "float" | "double", symbols: Symbols): Kind<number> {
  return { name, text: (token) => floatText(token, symbols), parse: name === "float" ? parseFloat32 : parseFloat64 };
}

export function bigDecimals(grammar: Symbols, symbols: Symbols): Kind<BigDecimal> {
  return {
    name: "BigDecimal",
    text: (token) => decimalText(token, symbols, grammar),
    parse: (text) => new BigDecimal(text),
  };
}
