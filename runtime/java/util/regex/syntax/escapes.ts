// The escapes that mean the same inside a character class and outside. Each is read from after its backslash.
import { isHighSurrogate, isLowSurrogate, joinSurrogates } from "../../../../unicode/utf16";
import { type CharSet, complement } from "./CharSet";
import type { PatternReader } from "./PatternReader";
import { keyedProperty, namedProperty, shorthand } from "./properties";

const HEX = /[\da-fA-F]/;

function readPropertyName(reader: PatternReader): string {
  if (!reader.eat("{")) return reader.takeRaw() || "\0";
  reader.peek();
  const start = reader.position;
  reader.takeWhile(/[^}]/);
  if (reader.take() !== "}") reader.reject("Unclosed character family");
  return reader.characters.slice(start, reader.position - 1).join("") || reader.reject("Empty character family");
}

function readProperty(reader: PatternReader): CharSet {
  const name = readPropertyName(reader);
  const [, written, value] = /^(.*?)=(.*)$/s.exec(name) ?? [];
  if (value === undefined) {
    return namedProperty(name, reader.flags) ?? reader.reject(`Unknown character property name {${name}}`);
  }
  const key = written.toLowerCase();
  const set = keyedProperty(key, value, reader.flags);
  return set ?? reader.reject(`Unknown Unicode property {name=<${key}>, value=<${value}>}`);
}

/** Reads `d`, `P{Alpha}` and the like, if one comes next. */
export function readSetEscape(reader: PatternReader): CharSet | undefined {
  if (!/[dhsvwp]/i.test(reader.raw())) return undefined;
  const letter = reader.takeRaw();
  if (letter === "p") return readProperty(reader);
  return letter === "P" ? complement(readProperty(reader)) : shorthand(letter, reader.flags);
}

function readOctal(reader: PatternReader): number {
  const digits = reader.takeWhile(/[0-7]/, reader.peek() < "4" ? 3 : 2);
  return digits ? parseInt(digits, 8) : reader.reject("Illegal octal escape sequence", 1);
}

function readHex(reader: PatternReader, count: number, fault: string): number {
  const digits = reader.takeWhile(HEX, count);
  return digits.length === count ? parseInt(digits, 16) : reader.reject(fault, 1);
}

function readBracedHex(reader: PatternReader): number {
  let value = readHex(reader, 1, "Illegal hexadecimal escape sequence");
  while (HEX.test(reader.peek())) {
    value = value * 16 + parseInt(reader.take(), 16);
    if (value > 0x10ffff) reader.reject("Hexadecimal codepoint is too big");
  }
  return reader.take() === "}" ? value : reader.reject("Unclosed hexadecimal escape sequence");
}

function readHexEscape(reader: PatternReader): number {
  if (!reader.eat("{")) return readHex(reader, 2, "Illegal hexadecimal escape sequence");
  return HEX.test(reader.peek()) ? readBracedHex(reader) : reader.reject("Illegal hexadecimal escape sequence");
}

/** Two escapes that make a surrogate pair are one character. */
function readUnicodeEscape(reader: PatternReader): number {
  const readUnit = (): number => readHex(reader, 4, "Illegal Unicode escape sequence");
  const unit = readUnit();
  const after = reader.position;
  const low = isHighSurrogate(unit) && reader.eat("\\") && reader.eat("u") ? readUnit() : 0;
  if (isLowSurrogate(low)) return joinSurrogates(unit, low);
  reader.position = after;
  return unit;
}

export function readCharacterEscape(reader: PatternReader): number {
  const letter = reader.takeRaw();
  if (/[tnrfae]/.test(letter)) return "\t\n\r\f\x07\x1b".charCodeAt("tnrfae".indexOf(letter));
  if (letter === "0") return readOctal(reader);
  if (letter === "x") return readHexEscape(reader);
  if (letter === "u") return readUnicodeEscape(reader);
  if (letter === "c") {
    return reader.raw() ? (reader.take().codePointAt(0) ?? 0) ^ 64 : reader.reject("Illegal control escape sequence");
  }
  if (letter === "N")
    return reader.take() === "{" ? reader.refuse("\\N") : reader.reject("Illegal character name escape sequence");
  if (/[a-zA-Z\d]/.test(letter)) reader.reject("Illegal/unsupported escape sequence");
  return letter.codePointAt(0) ?? 0;
}
