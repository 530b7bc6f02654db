import { finishBox, refuseSubclass } from "../../boxing";
import { bitsToDouble, compareFloats, DOUBLE, doubleToBits, foldedBits } from "../../numbers/floatBits";
import { doubleToString, floatToHexString } from "../../numbers/floatText";
import { doubleToInt, doubleToLong } from "../../numbers/narrowing";
import { parseFloat64 } from "../../numbers/parseFloat";
import type { double, float, int, long, Reference } from "../../primitives";
import type { Serializable } from "../io/Serializable";
import { sameBox, valueIn } from "./boxArguments";
import { type Class, primitiveClass } from "./Class";
import type { Comparable } from "./Comparable";
import { JavaNumber } from "./Number";

/**
 * The box of a `double`.
 * @final
 */
export class Double extends JavaNumber implements Comparable<Double>, Serializable {
  /** Positive infinity. */
  static readonly POSITIVE_INFINITY: double = Infinity;
  /** Negative infinity. */
  static readonly NEGATIVE_INFINITY: double = -Infinity;
  /** Not a number. */
  static readonly NaN: double = NaN;
  /** The largest finite double. */
  static readonly MAX_VALUE: double = 1.7976931348623157e308;
  /** The smallest positive double with full precision. */
  static readonly MIN_NORMAL: double = 2.2250738585072014e-308;
  /** The smallest positive double. */
  static readonly MIN_VALUE: double = 5e-324;
  /** The largest exponent of a finite value. */
  static readonly MAX_EXPONENT: int = 1023;
  /** The smallest exponent of a normal value. */
  static readonly MIN_EXPONENT: int = -1022;
  /** The bits of the significand. */
  static readonly PRECISION: int = 53;
  /** The width in bits. */
  static readonly SIZE: int = 64;
  /** The width in bytes. */
  static readonly BYTES: int = 8;
  /** The class of the primitive `double`. */
  static readonly TYPE: Class<Double> = primitiveClass("double");
  protected static override readonly "~name": string = "java.lang.Double";
  private static readonly "~box" = /* @__PURE__ */ finishBox(this);

  /** For lowered code to read. Not part of Java's API: call `doubleValue()`. */
  declare readonly value: double;
  declare private readonly "~nominal": never;

  /** A fresh box. A string is read as by `parseDouble`. */
  constructor(value: double);
  constructor(text: string | null);
  constructor(source: double | string | null) {
    if (new.target !== Double) refuseSubclass("Double");
    super();
    this.value = typeof source === "number" ? source : Number(valueIn(source) ?? parseFloat64(source));
  }

  /** A fresh box of a value, or of what `parseDouble` reads. */
  static override valueOf(value: double): Double;
  static override valueOf(text: string | null): Double;
  static override valueOf(source: double | string | null): Double {
    return new Double(source as double);
  }

  /**
   * Reads a decimal or hexadecimal literal, `NaN` or `Infinity`, with an optional sign and blanks around it, and rounds
   * it once to the nearest double.
   * @throws NullPointerException for null.
   * @throws NumberFormatException for any other text.
   */
  static parseDouble(text: string | null): double {
    return parseFloat64(text);
  }

  /** The shortest digits that identify the value, as in `1.0`, `0.001` or `1.0E7`. */
  static override toString(value: double): string {
    return doubleToString(value);
  }

  /** The exact value as a hexadecimal literal, such as `0x1.8p1`. */
  static toHexString(value: double): string {
    return floatToHexString(value, DOUBLE);
  }

  /** Whether the value is not a number. */
  static isNaN(value: double): boolean {
    return Number.isNaN(value);
  }

  /** Whether the value is either infinity. */
  static isInfinite(value: double): boolean {
    return Math.abs(value) === Infinity;
  }

  /** Whether the value is neither infinite nor NaN. */
  static isFinite(value: double): boolean {
    return Number.isFinite(value);
  }

  /** The IEEE 754 encoding, with one pattern for every NaN. */
  static doubleToLongBits(value: double): long {
    return Number.isNaN(value) ? 0x7ff8000000000000n : doubleToBits(value);
  }

  /** The IEEE 754 encoding. The sign and payload of a NaN are whatever the engine kept. */
  static doubleToRawLongBits(value: double): long {
    return doubleToBits(value);
  }

  /** The value that these bits encode. */
  static longBitsToDouble(bits: long): double {
    return bitsToDouble(bits);
  }

  /** The two halves of `doubleToLongBits`, exclusive-ored. */
  static hashCode(value: double): int {
    return Number.isNaN(value) ? 0x7ff80000 : foldedBits(value);
  }

  /** -1, 0 or 1, in an order where -0.0 comes before 0.0, and NaN is last and equal to itself. */
  static compare(x: double, y: double): int {
    return compareFloats(x, y);
  }

  /** `x + y`. */
  static sum(x: double, y: double): double {
    return x + y;
  }

  /** The greater of the two, or NaN if either is. */
  static max(x: double, y: double): double {
    return Math.max(x, y);
  }

  /** The lesser of the two, or NaN if either is. */
  static min(x: double, y: double): double {
    return Math.min(x, y);
  }

  /** Whether the value is not a number. */
  isNaN(): boolean {
    return Double.isNaN(this.value);
  }

  /** Whether the value is either infinity. */
  isInfinite(): boolean {
    return Double.isInfinite(this.value);
  }

  /** The value rounded toward zero and clamped; 0 for NaN. */
  intValue(): int {
    return doubleToInt(this.value);
  }

  /** The value rounded toward zero and clamped; 0 for NaN. */
  longValue(): long {
    return doubleToLong(this.value);
  }

  /** The nearest float. */
  floatValue(): float {
    return Math.fround(this.value);
  }

  /** The value. */
  doubleValue(): double {
    return this.value;
  }

  /**
   * Orders this box and the other as `compare` does.
   * @throws NullPointerException for null.
   */
  compareTo(other: Double | null): int {
    return Double.compare(this.value, sameBox<Double>(this, other).value);
  }

  /** True only for a `Double` with the same bits: NaN equals NaN, and 0.0 does not equal -0.0. */
  override equals(other: Reference | null): boolean {
    return (other?.constructor as unknown) === Double && Object.is((other as Double).value, this.value);
  }

  /** The static `hashCode` of the value. */
  override hashCode(): int {
    return Double.hashCode(this.value);
  }

  /** The static `toString` of the value. */
  override toString(): string {
    return Double.toString(this.value);
  }
}
