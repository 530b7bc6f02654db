import type { byte, char, int, long, Reference, short } from "../../primitives";
import { checkFromTo, required } from "../io/bounds";
import { unchecked } from "../io/closing";
import type { Appendable } from "../lang/Appendable";
import { type CharSequence, textOf } from "../lang/CharSequence";
import { NumberFormatException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { textOfUnits } from "../lang/strings/codeUnits";
import { hashCode } from "../lang/strings/equality";
import { IllegalArgumentException } from "../lang/Throwable";

function valueOfDigit(digit: int): int {
  if (digit >= 0x30 && digit <= 0x39) return digit - 0x30;
  return (digit | 0x20) >= 0x61 && (digit | 0x20) <= 0x66 ? (digit | 0x20) - 0x57 : -1;
}

function partOf(source: CharSequence | Uint16Array | null, from: int = 0, to?: int): string {
  const text = source instanceof Uint16Array ? textOfUnits(source) : textOf(required(source, "string"));
  checkFromTo(from, to ?? text.length, text.length);
  return text.slice(from, to);
}

function checkLength(digits: string, longest: int): string {
  if (digits.length > longest)
    throw new IllegalArgumentException(`string length greater than ${longest}: ${digits.length}`);
  return digits;
}

function parseDigits(text: string, from: int, to: int): int {
  let value = 0;
  for (let i = from; i < to; i++) value = (value << 4) | HexFormat.fromHexDigit(text.charCodeAt(i));
  return value;
}

function expectLiteral(text: string, index: int, literal: string): void {
  const found = text.slice(index, index + literal.length);
  if (found === literal) return;
  const unit = found
    .split("")
    .find((one, i) => one !== literal[i])!
    .charCodeAt(0);
  throw new IllegalArgumentException(`found: "${found}", expected: "${literal}", index: ${index} ch: ${unit}`);
}

/** Writes and reads bytes and numbers as hexadecimal digits. */
export class HexFormat extends JavaObject {
  protected static override readonly "~name": string = "java.util.HexFormat";

  static readonly #plain = /* @__PURE__ */ new HexFormat("", "", "", false);

  private constructor(
    private readonly between: string,
    private readonly before: string,
    private readonly after: string,
    private readonly isUpper: boolean,
  ) {
    super();
  }

  static of(): HexFormat {
    return HexFormat.#plain;
  }

  static ofDelimiter(delimiter: string | null): HexFormat {
    return HexFormat.#plain.withDelimiter(delimiter);
  }

  static isHexDigit(unit: int): boolean {
    return valueOfDigit(unit) >= 0;
  }

  static fromHexDigit(unit: int): int {
    const value = valueOfDigit(unit);
    if (value < 0) throw new NumberFormatException(`not a hexadecimal digit: "${String.fromCharCode(unit)}" = ${unit}`);
    return value;
  }

  static fromHexDigits(text: CharSequence | null): int;
  static fromHexDigits(text: CharSequence | null, from: int, to: int): int;
  static fromHexDigits(text: CharSequence | null, from?: int, to?: int): int {
    const digits = checkLength(partOf(from === undefined ? nonNull(text) : text, from, to), 8);
    return parseDigits(digits, 0, digits.length);
  }

  static fromHexDigitsToLong(text: CharSequence | null): long;
  static fromHexDigitsToLong(text: CharSequence | null, from: int, to: int): long;
  static fromHexDigitsToLong(text: CharSequence | null, from?: int, to?: int): long {
    const digits = checkLength(partOf(from === undefined ? nonNull(text) : text, from, to), 16).padStart(16, "0");
    return (BigInt(parseDigits(digits, 0, 8)) << 32n) | BigInt(parseDigits(digits, 8, 16) >>> 0);
  }

  withDelimiter(delimiter: string | null): HexFormat {
    return new HexFormat(required(delimiter, "delimiter"), this.before, this.after, this.isUpper);
  }

  withPrefix(prefix: string | null): HexFormat {
    return new HexFormat(this.between, required(prefix, "prefix"), this.after, this.isUpper);
  }

  withSuffix(suffix: string | null): HexFormat {
    return new HexFormat(this.between, this.before, required(suffix, "suffix"), this.isUpper);
  }

  withUpperCase(): HexFormat {
    return new HexFormat(this.between, this.before, this.after, true);
  }

  withLowerCase(): HexFormat {
    return new HexFormat(this.between, this.before, this.after, false);
  }

  delimiter(): string {
    return this.between;
  }

  prefix(): string {
    return this.before;
  }

  suffix(): string {
    return this.after;
  }

  isUpperCase(): boolean {
    return this.isUpper;
  }

  formatHex(bytes: Int8Array | null): string;
  formatHex(bytes: Int8Array | null, from: int, to: int): string;
  formatHex<A extends Appendable>(out: A | null, bytes: Int8Array | null): A;
  formatHex<A extends Appendable>(out: A | null, bytes: Int8Array | null, from: int, to: int): A;
  formatHex(...args: unknown[]): string | Appendable {
    const out = args.length % 2 === 0 ? (args.shift() as Appendable | null) : undefined;
    const [bytes, from = 0, to = nonNull(bytes).length] = args as [Int8Array, int?, int?];
    if (out === null) required(out, "out");
    checkFromTo(from, to, required(bytes, "bytes").length);
    let text = "";
    for (let i = from; i < to; i++)
      text += (i > from ? this.between : "") + this.before + this.toHexDigitsOfByte(bytes[i]) + this.after;
    return out ? appendTo(out, text) : text;
  }

  parseHex(text: CharSequence | null): Int8Array;
  parseHex(text: CharSequence | null, from: int, to: int): Int8Array;
  parseHex(chars: Uint16Array | null, from: int, to: int): Int8Array;
  parseHex(source: CharSequence | Uint16Array | null, from?: int, to?: int): Int8Array {
    const { before, after, between } = this;
    const text = partOf(from === undefined ? nonNull(source) : source, from, to);
    const stride = before.length + 2 + after.length + between.length;
    const count = text === "" ? 0 : (text.length + between.length) / stride;
    if (count % 1 !== 0) {
      const misshapen =
        "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix";
      throw new IllegalArgumentException(stride === 2 ? `string length not even: ${text.length}` : misshapen);
    }
    if (count > 0) expectLiteral(text, 0, before);
    if (count > 0) expectLiteral(text, text.length - after.length, after);
    return new Int8Array(count).map((_, i) => {
      const at = before.length + i * stride;
      const value = parseDigits(text, at, at + 2);
      if (i < count - 1) expectLiteral(text, at + 2, after + between + before);
      return value;
    });
  }

  toLowHexDigit(value: int): char {
    return (this.isUpper ? "0123456789ABCDEF" : "0123456789abcdef").charCodeAt(value & 0xf);
  }

  toHighHexDigit(value: int): char {
    return this.toLowHexDigit(value >> 4);
  }

  /** @javaName toHexDigits */
  toHexDigitsOfByte(value: byte): string {
    return String.fromCharCode(this.toHighHexDigit(value), this.toLowHexDigit(value));
  }

  /** @javaName toHexDigits */
  toHexDigitsOfShort(value: short): string {
    return this.toHexDigits(value).slice(4);
  }

  /** @javaName toHexDigits */
  toHexDigitsOfChar(value: char): string {
    return this.toHexDigits(value).slice(4);
  }

  toHexDigits(value: int): string;
  toHexDigits(value: long): string;
  toHexDigits(value: long, digits: int): string;
  toHexDigits<A extends Appendable>(out: A | null, value: byte): A;
  toHexDigits(first: int | long | Appendable | null, second?: int): string | Appendable {
    if (typeof first === "object") return appendTo(required(first, "out"), this.toHexDigitsOfByte(second as number));
    const count = second ?? (typeof first === "number" ? 8 : 16);
    if (count < 0 || count > 16) throw new IllegalArgumentException(`number of digits: ${count}`);
    const digits = BigInt.asUintN(64, BigInt(first))
      .toString(16)
      .padStart(16, "0")
      .slice(16 - count);
    return this.isUpper ? digits.toUpperCase() : digits;
  }

  override equals(other: Reference | null): boolean {
    if (!(other instanceof HexFormat) || other.isUpper !== this.isUpper) return false;
    return other.between === this.between && other.before === this.before && other.after === this.after;
  }

  override hashCode(): int {
    const parts = [...[this.between, this.before, this.after].map(hashCode), this.isUpper ? 1231 : 1237];
    return parts.reduce((hash, part) => (Math.imul(hash, 31) + part) | 0, 1);
  }

  override toString(): string {
    const text = `uppercase: ${this.isUpper}, delimiter: "${this.between}", prefix: "${this.before}", suffix: "${this.after}"`;
    return text.replaceAll("\n", "\\n").replaceAll("\r", "\\r");
  }
}

function appendTo(out: Appendable, text: string): Appendable {
  if (text !== "") unchecked(() => out.appendText(text));
  return out;
}
