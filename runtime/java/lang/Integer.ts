import { boxCache, finishBox, refuseSubclass } from "../../boxing";
import { bitCount, compress, expand, reverseBits, reverseBytes, trailingZeros } from "../../numbers/intBits";
import { compareIntegers, integerToString, nonZero } from "../../numbers/integerOperations";
import { decodeWith, parseInt32 } from "../../numbers/parseInt";
import { parseInt64, parsePart, parseUnsigned32, partOf } from "../../numbers/parseLong";
import type { double, float, int, long, Reference } from "../../primitives";
import { decodeProperty } from "../../systemProperties";
import type { Serializable } from "../io/Serializable";
import type { CharSequence } from "./CharSequence";
import { sameBox, valueIn } from "./boxArguments";
import { type Class, primitiveClass } from "./Class";
import type { Comparable } from "./Comparable";
import { JavaNumber } from "./Number";

/**
 * The box of an `int`.
 * @final
 */
export class Integer extends JavaNumber implements Comparable<Integer>, Serializable {
  /** The smallest int. */
  static readonly MIN_VALUE: int = -2147483648;
  /** The largest int. */
  static readonly MAX_VALUE: int = 2147483647;
  /** The width in bits. */
  static readonly SIZE: int = 32;
  /** The width in bytes. */
  static readonly BYTES: int = 4;
  /** The class of the primitive `int`. */
  static readonly TYPE: Class<Integer> = primitiveClass("int");
  protected static override readonly "~name": string = "java.lang.Integer";
  private static readonly "~box" = /* @__PURE__ */ finishBox(this);

  /** For lowered code to read. Not part of Java's API: call `intValue()`. */
  declare readonly value: int;
  declare private readonly "~nominal": never;

  /** A fresh box, never a cached one. A string is read as by `parseInt`. */
  constructor(value: int);
  constructor(text: string | null);
  constructor(source: int | string | null) {
    if (new.target !== Integer) refuseSubclass("Integer");
    super();
    this.value = typeof source === "number" ? source | 0 : Integer.valueOf(source).value;
  }

  /** The box of a value, or of what `parseInt` reads. Those from -128 to 127 are cached. */
  static override valueOf(value: int): Integer;
  static override valueOf(text: string | null): Integer;
  static override valueOf(text: string | null, radix: int): Integer;
  static override valueOf(source: int | string | null, radix: int = 10): Integer {
    const value = typeof source === "number" ? source | 0 : (valueIn(source) ?? parseInt32(source, radix)) | 0;
    // One comparison, since the processor cannot guess the sign of a hash or an id.
    return (value + 128) >>> 0 < 256 ? (CACHE[value + 128] ??= new Integer(value)) : new Integer(value);
  }

  /**
   * Reads an optional sign and then one or more digits, in radix 10 unless another is given. With four arguments it
   * reads a part of the text.
   * @throws NumberFormatException for any other text, null, a radix outside 2..36, or a value out of range.
   */
  static parseInt(text: string | null): int;
  static parseInt(text: string | null, radix: int): int;
  static parseInt(text: CharSequence | null, beginIndex: int, endIndex: int, radix: int): int;
  static parseInt(text: CharSequence | null, radixOrBegin: int = 10, end?: int, radix: int = 10): int {
    if (end === undefined) return parseInt32(text as string | null, radixOrBegin);
    return Number(parsePart(partOf(text, radixOrBegin, end), radix, 0x7fffffffn));
  }

  /** As `parseInt`, without a minus sign and up to 2^32 - 1. The upper half of that range comes back negative. */
  static parseUnsignedInt(text: string | null): int;
  static parseUnsignedInt(text: string | null, radix: int): int;
  static parseUnsignedInt(text: CharSequence | null, beginIndex: int, endIndex: int, radix: int): int;
  static parseUnsignedInt(text: CharSequence | null, radixOrBegin: int = 10, end?: int, radix: int = 10): int {
    if (end === undefined) return parseUnsigned32(text as string | null, radixOrBegin, parseInt64);
    return parseUnsigned32(partOf(text, radixOrBegin, end), radix, parsePart, text);
  }

  /**
   * Reads an optional sign, then hexadecimal after `0x`, `0X` or `#`, octal after `0`, or else decimal.
   * @throws NullPointerException for null.
   * @throws NumberFormatException for any other text, or a value out of range.
   */
  static decode(text: string | null): Integer {
    return Integer.valueOf(decodeWith(text, parseInt32));
  }

  /** The system property of this name as `decode` reads it, or else the fallback, or else null. */
  static getInteger(name: string | null): Integer | null;
  static getInteger(name: string | null, fallback: int): Integer;
  static getInteger(name: string | null, fallback: Integer | null): Integer | null;
  static getInteger(name: string | null, fallback: int | Integer | null = null): Integer | null {
    const property = decodeProperty(name, Integer.decode);
    return property ?? (typeof fallback === "object" ? fallback : Integer.valueOf(fallback));
  }

  /** The value in radix 10, or in a radix from 2 to 36. */
  static override toString(value: int): string;
  static override toString(value: int, radix: int): string;
  static override toString(value: int, radix: int = 10): string {
    return integerToString(value | 0, radix);
  }

  /** The value read as unsigned, in radix 10, or in a radix from 2 to 36. */
  static toUnsignedString(value: int): string;
  static toUnsignedString(value: int, radix: int): string;
  static toUnsignedString(value: int, radix: int = 10): string {
    return integerToString(value >>> 0, radix);
  }

  /** The bits in radix 16, without leading zeros. */
  static toHexString(value: int): string {
    return (value >>> 0).toString(16);
  }

  /** The bits in radix 8, without leading zeros. */
  static toOctalString(value: int): string {
    return (value >>> 0).toString(8);
  }

  /** The bits in radix 2, without leading zeros. */
  static toBinaryString(value: int): string {
    return (value >>> 0).toString(2);
  }

  /** The value itself. */
  static hashCode(value: int): int {
    return value | 0;
  }

  /** The bits that `mask` selects, moved together at the low end. */
  static compress(value: int, mask: int): int {
    return compress(value, mask);
  }

  /** The low bits, moved apart to the places that `mask` selects. */
  static expand(value: int, mask: int): int {
    return expand(value, mask);
  }

  /** -1, 0 or 1 as `x` is less than, equal to or greater than `y`. */
  static compare(x: int, y: int): int {
    // Without branches, which unordered keys would mispredict.
    return +(x > y) - +(x < y);
  }

  /** As `compare`, with both read as unsigned. */
  static compareUnsigned(x: int, y: int): int {
    return compareIntegers(x >>> 0, y >>> 0);
  }

  /** The value read as unsigned. */
  static toUnsignedLong(value: int): long {
    return BigInt(value >>> 0);
  }

  /**
   * The quotient, with both read as unsigned.
   * @throws ArithmeticException for a divisor of 0.
   */
  static divideUnsigned(dividend: int, divisor: int): int {
    return ((dividend >>> 0) / nonZero(divisor >>> 0)) | 0;
  }

  /**
   * The remainder, with both read as unsigned.
   * @throws ArithmeticException for a divisor of 0.
   */
  static remainderUnsigned(dividend: int, divisor: int): int {
    return ((dividend >>> 0) % nonZero(divisor >>> 0)) | 0;
  }

  /** The value with only its highest set bit kept. */
  static highestOneBit(value: int): int {
    return value & (Integer.MIN_VALUE >>> Math.clz32(value));
  }

  /** The value with only its lowest set bit kept. */
  static lowestOneBit(value: int): int {
    return value & -value;
  }

  /** How many zeros precede the highest set bit; 32 for 0. */
  static numberOfLeadingZeros(value: int): int {
    return Math.clz32(value);
  }

  /** How many zeros follow the lowest set bit; 32 for 0. */
  static numberOfTrailingZeros(value: int): int {
    return trailingZeros(value);
  }

  /** How many bits are set. */
  static bitCount(value: int): int {
    return bitCount(value);
  }

  /** The bits rotated left, by the distance modulo 32. */
  static rotateLeft(value: int, distance: int): int {
    return (value << distance) | (value >>> -distance);
  }

  /** The bits rotated right, by the distance modulo 32. */
  static rotateRight(value: int, distance: int): int {
    return (value >>> distance) | (value << -distance);
  }

  /** The bits in reverse order. */
  static reverse(value: int): int {
    return reverseBits(value);
  }

  /** The bytes in reverse order. */
  static reverseBytes(value: int): int {
    return reverseBytes(value);
  }

  /** -1, 0 or 1 as the value is negative, zero or positive. */
  static signum(value: int): int {
    return Integer.compare(value, 0);
  }

  /** `x + y`, wrapping on overflow. */
  static sum(x: int, y: int): int {
    return (x + y) | 0;
  }

  /** The greater of the two. */
  static max(x: int, y: int): int {
    return x > y ? x : y;
  }

  /** The lesser of the two. */
  static min(x: int, y: int): int {
    return x < y ? x : y;
  }

  /** The value. */
  intValue(): int {
    return this.value;
  }

  /** The value, widened. */
  longValue(): long {
    return BigInt(this.value);
  }

  /** The nearest float. */
  floatValue(): float {
    return Math.fround(this.value);
  }

  /** The value, widened. */
  doubleValue(): double {
    return this.value;
  }

  /**
   * Orders this box and the other as `compare` does.
   * @throws NullPointerException for null.
   */
  compareTo(other: Integer | null): int {
    const { value } = sameBox<Integer>(this, other);
    return +(this.value > value) - +(this.value < value);
  }

  /** True only for an `Integer` of the same value. */
  override equals(other: Reference | null): boolean {
    return (other?.constructor as unknown) === Integer && (other as Integer).value === this.value;
  }

  /** The static `hashCode` of the value. */
  override hashCode(): int {
    return Integer.hashCode(this.value);
  }

  /** The static `toString` of the value. */
  override toString(): string {
    return `${this.value}`;
  }
}

/** JLS 5.1.7: boxing a value from -128 to 127 always gives the same object. */
const CACHE = /* @__PURE__ */ boxCache<Integer>(256);
