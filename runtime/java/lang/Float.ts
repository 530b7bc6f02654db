import { finishBox, refuseSubclass } from "../../boxing";
import { float16ToFloat, floatToFloat16 } from "../../numbers/float16";
import { bitsToFloat, compareFloats, FLOAT, floatToBits } from "../../numbers/floatBits";
import { floatToHexString, floatToString } from "../../numbers/floatText";
import { doubleToInt, doubleToLong } from "../../numbers/narrowing";
import { parseFloat32 } from "../../numbers/parseFloat";
import type { double, float, int, long, Reference, short } from "../../primitives";
import type { Serializable } from "../io/Serializable";
import { sameBox, valueIn } from "./boxArguments";
import { type Class, primitiveClass } from "./Class";
import type { Comparable } from "./Comparable";
import { JavaNumber } from "./Number";

/**
 * The box of a `float`.
 * @final
 */
export class Float extends JavaNumber implements Comparable<Float>, Serializable {
  /** Positive infinity. */
  static readonly POSITIVE_INFINITY: float = Infinity;
  /** Negative infinity. */
  static readonly NEGATIVE_INFINITY: float = -Infinity;
  /** Not a number. */
  static readonly NaN: float = NaN;
  /** The largest finite float. */
  static readonly MAX_VALUE: float = 3.4028234663852886e38;
  /** The smallest positive float with full precision. */
  static readonly MIN_NORMAL: float = 1.1754943508222875e-38;
  /** The smallest positive float. */
  static readonly MIN_VALUE: float = 1.401298464324817e-45;
  /** The largest exponent of a finite value. */
  static readonly MAX_EXPONENT: int = 127;
  /** The smallest exponent of a normal value. */
  static readonly MIN_EXPONENT: int = -126;
  /** The bits of the significand. */
  static readonly PRECISION: int = 24;
  /** The width in bits. */
  static readonly SIZE: int = 32;
  /** The width in bytes. */
  static readonly BYTES: int = 4;
  /** The class of the primitive `float`. */
  static readonly TYPE: Class<Float> = primitiveClass("float");
  protected static override readonly "~name": string = "java.lang.Float";
  private static readonly "~box" = /* @__PURE__ */ finishBox(this, (box) => Number(`${box}`));

  /** For lowered code to read. Not part of Java's API: call `floatValue()`. */
  declare readonly value: float;
  declare private readonly "~nominal": never;

  /** A fresh box. A string is read as by `parseFloat`. */
  constructor(value: float);
  constructor(value: double);
  constructor(text: string | null);
  constructor(source: double | string | null) {
    if (new.target !== Float) refuseSubclass("Float");
    super();
    this.value =
      typeof source === "number" ? Math.fround(source) : Math.fround(Number(valueIn(source) ?? parseFloat32(source)));
  }

  /** A fresh box of a value, or of what `parseFloat` reads. */
  static override valueOf(value: float): Float;
  static override valueOf(text: string | null): Float;
  static override valueOf(source: float | string | null): Float {
    return new Float(source as float);
  }

  /**
   * Reads a decimal or hexadecimal literal, `NaN` or `Infinity`, with an optional sign and blanks around it, and rounds
   * it once to the nearest float.
   * @throws NullPointerException for null.
   * @throws NumberFormatException for any other text.
   */
  static parseFloat(text: string | null): float {
    return parseFloat32(text);
  }

  /** The shortest digits that identify the value, as in `1.0`, `0.001` or `1.0E7`. */
  static override toString(value: float): string {
    return floatToString(value);
  }

  /** The exact value as a hexadecimal literal, such as `0x1.8p1`. */
  static toHexString(value: float): string {
    return floatToHexString(Math.fround(value), FLOAT);
  }

  /** Whether the value is not a number. */
  static isNaN(value: float): boolean {
    return Number.isNaN(value);
  }

  /** Whether the value is either infinity. */
  static isInfinite(value: float): boolean {
    return Math.abs(value) === Infinity;
  }

  /** Whether the value is neither infinite nor NaN. */
  static isFinite(value: float): boolean {
    return Number.isFinite(value);
  }

  /** The IEEE 754 encoding, with one pattern for every NaN. */
  static floatToIntBits(value: float): int {
    return Number.isNaN(value) ? 0x7fc00000 : floatToBits(value);
  }

  /** The IEEE 754 encoding. The sign and payload of a NaN are whatever the engine kept. */
  static floatToRawIntBits(value: float): int {
    return floatToBits(value);
  }

  /** The value that these bits encode. */
  static intBitsToFloat(bits: int): float {
    return bitsToFloat(bits);
  }

  /** The value of the bits of a half-precision number. */
  static float16ToFloat(bits: short): float {
    return float16ToFloat(bits);
  }

  /** The bits of the nearest half-precision number. */
  static floatToFloat16(value: float): short {
    return floatToFloat16(value);
  }

  /** The same as `floatToIntBits`. */
  static hashCode(value: float): int {
    return Float.floatToIntBits(value);
  }

  /** -1, 0 or 1, in an order where -0.0 comes before 0.0, and NaN is last and equal to itself. */
  static compare(x: float, y: float): int {
    return compareFloats(x, y);
  }

  /** `x + y`. */
  static sum(x: float, y: float): float {
    return Math.fround(x + y);
  }

  /** The greater of the two, or NaN if either is. */
  static max(x: float, y: float): float {
    return Math.max(x, y);
  }

  /** The lesser of the two, or NaN if either is. */
  static min(x: float, y: float): float {
    return Math.min(x, y);
  }

  /** Whether the value is not a number. */
  isNaN(): boolean {
    return Float.isNaN(this.value);
  }

  /** Whether the value is either infinity. */
  isInfinite(): boolean {
    return Float.isInfinite(this.value);
  }

  /** The value rounded toward zero and clamped; 0 for NaN. */
  intValue(): int {
    return doubleToInt(this.value);
  }

  /** The value rounded toward zero and clamped; 0 for NaN. */
  longValue(): long {
    return doubleToLong(this.value);
  }

  /** The value. */
  floatValue(): float {
    return this.value;
  }

  /** The value, widened. */
  doubleValue(): double {
    return this.value;
  }

  /**
   * Orders this box and the other as `compare` does.
   * @throws NullPointerException for null.
   */
  compareTo(other: Float | null): int {
    return Float.compare(this.value, sameBox<Float>(this, other).value);
  }

  /** True only for a `Float` with the same bits: NaN equals NaN, and 0.0 does not equal -0.0. */
  override equals(other: Reference | null): boolean {
    return (other?.constructor as unknown) === Float && Object.is((other as Float).value, this.value);
  }

  /** The static `hashCode` of the value. */
  override hashCode(): int {
    return Float.hashCode(this.value);
  }

  /** The static `toString` of the value. */
  override toString(): string {
    return Float.toString(this.value);
  }
}
