import { boxCache, finishBox, refuseSubclass } from "../../boxing";
import { longToDecimal } from "../../lowering/longs";
import { bitCount, compress, expand, reverseBits, reverseBytes, trailingZeros } from "../../numbers/intBits";
import { compareIntegers, integerToString, nonZero } from "../../numbers/integerOperations";
import { highInt, joinInts, longToFloat, lowInt, MIN_LONG } from "../../numbers/narrowing";
import { decodeWith } from "../../numbers/parseInt";
import { parseInt64, parsePart, parseUnsigned64, partOf } from "../../numbers/parseLong";
import type { double, float, int, long, Reference } from "../../primitives";
import { decodeProperty } from "../../systemProperties";
import type { Serializable } from "../io/Serializable";
import type { CharSequence } from "./CharSequence";
import { sameBox, valueIn } from "./boxArguments";
import { type Class, primitiveClass } from "./Class";
import type { Comparable } from "./Comparable";
import { JavaNumber } from "./Number";

/** Each shift count as a bigint, since converting one costs more than the shift. */
const SHIFTS = /* @__PURE__ */ Array.from({ length: 64 }, (_, count) => BigInt(count));

function unsigned(value: long): bigint {
  return BigInt.asUintN(64, value);
}

/** A JavaScript caller may also pass a bigint out of range, or an integer as a number. */
function toLong(source: long | string | null, radix: int): long {
  if (typeof source === "bigint") return BigInt.asIntN(64, source);
  const value = typeof source === "number" ? source : valueIn<number | bigint>(source);
  return value === undefined ? parseInt64(source, radix) : BigInt.asIntN(64, BigInt(value));
}

/** JSON has no bigint: a long is a number there while that is exact, and a string beyond. */
function toJson({ value }: { value: long }): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
}

/**
 * The box of a `long`.
 * @final
 */
export class Long extends JavaNumber implements Comparable<Long>, Serializable {
  /** The smallest long. */
  static readonly MIN_VALUE: long = -9223372036854775808n;
  /** The largest long. */
  static readonly MAX_VALUE: long = 9223372036854775807n;
  /** The width in bits. */
  static readonly SIZE: int = 64;
  /** The width in bytes. */
  static readonly BYTES: int = 8;
  /** The class of the primitive `long`. */
  static readonly TYPE: Class<Long> = primitiveClass("long");
  protected static override readonly "~name": string = "java.lang.Long";
  private static readonly "~box" = /* @__PURE__ */ finishBox(this, toJson);

  /** For lowered code to read. Not part of Java's API: call `longValue()`. */
  declare readonly value: long;
  declare private readonly "~nominal": never;

  /** A fresh box, never a cached one. A string is read as by `parseLong`. */
  constructor(value: long);
  constructor(text: string | null);
  constructor(source: long | string | null) {
    if (new.target !== Long) refuseSubclass("Long");
    super();
    this.value = toLong(source, 10);
  }

  /** The box of a value, or of what `parseLong` reads. Those from -128 to 127 are cached. */
  static override valueOf(value: long): Long;
  static override valueOf(text: string | null): Long;
  static override valueOf(text: string | null, radix: int): Long;
  static override valueOf(source: long | string | null, radix: int = 10): Long {
    const value = toLong(source, radix);
    return value >= -128n && value <= 127n ? (CACHE[Number(value) + 128] ??= new Long(value)) : new Long(value);
  }

  /**
   * Reads an optional sign and then one or more digits, in radix 10 unless another is given. With four arguments it
   * reads a part of the text.
   * @throws NumberFormatException for any other text, null, a radix outside 2..36, or a value out of range.
   */
  static parseLong(text: string | null): long;
  static parseLong(text: string | null, radix: int): long;
  static parseLong(text: CharSequence | null, beginIndex: int, endIndex: int, radix: int): long;
  static parseLong(text: CharSequence | null, radixOrBegin: int = 10, end?: int, radix: int = 10): long {
    if (end === undefined) return parseInt64(text as string | null, radixOrBegin);
    return parsePart(partOf(text, radixOrBegin, end), radix);
  }

  /** As `parseLong`, without a minus sign and up to 2^64 - 1. The upper half of that range comes back negative. */
  static parseUnsignedLong(text: string | null): long;
  static parseUnsignedLong(text: string | null, radix: int): long;
  static parseUnsignedLong(text: CharSequence | null, beginIndex: int, endIndex: int, radix: int): long;
  static parseUnsignedLong(text: CharSequence | null, radixOrBegin: int = 10, end?: int, radix: int = 10): long {
    if (end === undefined) return parseUnsigned64(text as string | null, radixOrBegin, parseInt64);
    return parseUnsigned64(partOf(text, radixOrBegin, end), radix, parsePart);
  }

  /**
   * Reads an optional sign, then hexadecimal after `0x`, `0X` or `#`, octal after `0`, or else decimal.
   * @throws NullPointerException for null.
   * @throws NumberFormatException for any other text, or a value out of range.
   */
  static decode(text: string | null): Long {
    return Long.valueOf(decodeWith(text, parseInt64));
  }

  /** The system property of this name as `decode` reads it, or else the fallback, or else null. */
  static getLong(name: string | null): Long | null;
  static getLong(name: string | null, fallback: long): Long;
  static getLong(name: string | null, fallback: Long | null): Long | null;
  static getLong(name: string | null, fallback: long | Long | null = null): Long | null {
    return decodeProperty(name, Long.decode) ?? (typeof fallback === "object" ? fallback : Long.valueOf(fallback));
  }

  /** The value in radix 10, or in a radix from 2 to 36. */
  static override toString(value: long): string;
  static override toString(value: long, radix: int): string;
  static override toString(value: long, radix: int = 10): string {
    return integerToString(value, radix);
  }

  /** The value read as unsigned, in radix 10, or in a radix from 2 to 36. */
  static toUnsignedString(value: long): string;
  static toUnsignedString(value: long, radix: int): string;
  static toUnsignedString(value: long, radix: int = 10): string {
    return integerToString(unsigned(value), radix);
  }

  /** The bits in radix 16, without leading zeros. */
  static toHexString(value: long): string {
    return unsigned(value).toString(16);
  }

  /** The bits in radix 8, without leading zeros. */
  static toOctalString(value: long): string {
    return unsigned(value).toString(8);
  }

  /** The bits in radix 2, without leading zeros. */
  static toBinaryString(value: long): string {
    return unsigned(value).toString(2);
  }

  /** The two halves, exclusive-ored. */
  static hashCode(value: long): int {
    return lowInt(value ^ (value >> 32n));
  }

  /** The bits that `mask` selects, moved together at the low end. */
  static compress(value: long, mask: long): long {
    const high = BigInt(compress(highInt(value), highInt(mask))) << BigInt(bitCount(lowInt(mask)));
    const bits = high | BigInt(compress(lowInt(value), lowInt(mask)) >>> 0);
    return BigInt.asIntN(64, BigInt.asUintN(Long.bitCount(mask), bits));
  }

  /** The low bits, moved apart to the places that `mask` selects. */
  static expand(value: long, mask: long): long {
    const rest = value >> BigInt(bitCount(lowInt(mask)));
    return joinInts(expand(lowInt(rest), highInt(mask)), expand(lowInt(value), lowInt(mask)));
  }

  /** -1, 0 or 1 as `x` is less than, equal to or greater than `y`. */
  static compare(x: long, y: long): int {
    return compareIntegers(x, y);
  }

  /** As `compare`, with both read as unsigned. */
  static compareUnsigned(x: long, y: long): int {
    return compareIntegers(unsigned(x), unsigned(y));
  }

  /**
   * The quotient, with both read as unsigned.
   * @throws ArithmeticException for a divisor of 0.
   */
  static divideUnsigned(dividend: long, divisor: long): long {
    return BigInt.asIntN(64, unsigned(dividend) / nonZero(unsigned(divisor)));
  }

  /**
   * The remainder, with both read as unsigned.
   * @throws ArithmeticException for a divisor of 0.
   */
  static remainderUnsigned(dividend: long, divisor: long): long {
    return BigInt.asIntN(64, unsigned(dividend) % nonZero(unsigned(divisor)));
  }

  /** The value with only its highest set bit kept. */
  static highestOneBit(value: long): long {
    return value & (MIN_LONG >> BigInt(Long.numberOfLeadingZeros(value)));
  }

  /** The value with only its lowest set bit kept. */
  static lowestOneBit(value: long): long {
    return BigInt.asIntN(64, value & -value);
  }

  /** How many zeros precede the highest set bit; 64 for 0. */
  static numberOfLeadingZeros(value: long): int {
    const high = highInt(value);
    return high ? Math.clz32(high) : 32 + Math.clz32(lowInt(value));
  }

  /** How many zeros follow the lowest set bit; 64 for 0. */
  static numberOfTrailingZeros(value: long): int {
    const low = lowInt(value);
    return low ? trailingZeros(low) : 32 + trailingZeros(highInt(value));
  }

  /** How many bits are set. */
  static bitCount(value: long): int {
    return bitCount(highInt(value)) + bitCount(lowInt(value));
  }

  /** The bits rotated left, by the distance modulo 64. */
  static rotateLeft(value: long, distance: int): long {
    const left = SHIFTS[distance & 63];
    const right = SHIFTS[-distance & 63];
    return BigInt.asIntN(64, (value << left) | (BigInt.asUintN(64, value) >> right));
  }

  /** The bits rotated right, by the distance modulo 64. */
  static rotateRight(value: long, distance: int): long {
    return Long.rotateLeft(value, -distance);
  }

  /** The bits in reverse order. */
  static reverse(value: long): long {
    return joinInts(reverseBits(lowInt(value)), reverseBits(highInt(value)));
  }

  /** The bytes in reverse order. */
  static reverseBytes(value: long): long {
    return joinInts(reverseBytes(lowInt(value)), reverseBytes(highInt(value)));
  }

  /** -1, 0 or 1 as the value is negative, zero or positive. */
  static signum(value: long): int {
    return compareIntegers(value, 0n);
  }

  /** `x + y`, wrapping on overflow. */
  static sum(x: long, y: long): long {
    return BigInt.asIntN(64, x + y);
  }

  /** The greater of the two. */
  static max(x: long, y: long): long {
    return x > y ? x : y;
  }

  /** The lesser of the two. */
  static min(x: long, y: long): long {
    return x < y ? x : y;
  }

  /** The low 32 bits. */
  intValue(): int {
    return lowInt(this.value);
  }

  /** The value. */
  longValue(): long {
    return this.value;
  }

  /** The nearest float. */
  floatValue(): float {
    return longToFloat(this.value);
  }

  /** The nearest double. */
  doubleValue(): double {
    return Number(this.value);
  }

  /**
   * Orders this box and the other as `compare` does.
   * @throws NullPointerException for null.
   */
  compareTo(other: Long | null): int {
    return Long.compare(this.value, sameBox<Long>(this, other).value);
  }

  /** True only for a `Long` of the same value. */
  override equals(other: Reference | null): boolean {
    if ((other?.constructor as unknown) !== Long) return false;
    // The coercions change nothing, but let V8 compare machine words.
    return BigInt.asIntN(64, (other as Long).value) === BigInt.asIntN(64, this.value);
  }

  /** The static `hashCode` of the value. */
  override hashCode(): int {
    return Long.hashCode(this.value);
  }

  /** The static `toString` of the value. */
  override toString(): string {
    return longToDecimal(this.value);
  }
}

/** JLS 5.1.7: boxing a value from -128 to 127 always gives the same object. */
const CACHE = /* @__PURE__ */ boxCache<Long>(256);
