import { boxCache, finishBox, refuseSubclass } from "../../boxing";
import { decodeNarrow, parseNarrow } from "../../numbers/parseInt";
import type { double, float, int, long, Reference, short } from "../../primitives";
import type { Serializable } from "../io/Serializable";
import { sameBox, valueIn } from "./boxArguments";
import { type Class, primitiveClass } from "./Class";
import type { Comparable } from "./Comparable";
import { JavaNumber } from "./Number";

/**
 * The box of a `short`.
 * @final
 */
export class Short extends JavaNumber implements Comparable<Short>, Serializable {
  /** The smallest short. */
  static readonly MIN_VALUE: short = -32768;
  /** The largest short. */
  static readonly MAX_VALUE: short = 32767;
  /** The width in bits. */
  static readonly SIZE: int = 16;
  /** The width in bytes. */
  static readonly BYTES: int = 2;
  /** The class of the primitive `short`. */
  static readonly TYPE: Class<Short> = primitiveClass("short");
  protected static override readonly "~name": string = "java.lang.Short";
  private static readonly "~box" = /* @__PURE__ */ finishBox(this);

  /** For lowered code to read. Not part of Java's API: call `shortValue()`. */
  declare readonly value: short;
  declare private readonly "~nominal": never;

  /** A fresh box, never a cached one. A string is read as by `parseShort`. */
  constructor(value: short);
  constructor(text: string | null);
  constructor(source: short | string | null) {
    if (new.target !== Short) refuseSubclass("Short");
    super();
    this.value = typeof source === "number" ? (source << 16) >> 16 : Short.valueOf(source).value;
  }

  /** The box of a value, or of what `parseShort` reads. Those from -128 to 127 are cached. */
  static override valueOf(value: short): Short;
  static override valueOf(text: string | null): Short;
  static override valueOf(text: string | null, radix: int): Short;
  static override valueOf(source: short | string | null, radix: int = 10): Short {
    const value =
      typeof source === "number"
        ? (source << 16) >> 16
        : ((valueIn(source) ?? Short.parseShort(source, radix)) << 16) >> 16;
    return (value + 128) >>> 0 < 256 ? (CACHE[value + 128] ??= new Short(value)) : new Short(value);
  }

  /**
   * Reads an optional sign and then one or more digits, in radix 10 unless another is given.
   * @throws NumberFormatException for any other text, null, a radix outside 2..36, or a value out of range.
   */
  static parseShort(text: string | null): short;
  static parseShort(text: string | null, radix: int): short;
  static parseShort(text: string | null, radix: int = 10): short {
    return parseNarrow(text, radix, 32767) as number;
  }

  /**
   * Reads an optional sign, then hexadecimal after `0x`, `0X` or `#`, octal after `0`, or else decimal.
   * @throws NullPointerException for null.
   * @throws NumberFormatException for any other text, or a value out of range.
   */
  static decode(text: string | null): Short {
    return Short.valueOf(decodeNarrow(text, 32767) as number);
  }

  /** The value in radix 10. */
  static override toString(value: short): string {
    return `${(value << 16) >> 16}`;
  }

  /** The value itself. */
  static hashCode(value: short): int {
    return (value << 16) >> 16;
  }

  /** `x - y`, whose sign orders the two. */
  static compare(x: short, y: short): int {
    return x - y;
  }

  /** As `compare`, with both read as 0..65535. */
  static compareUnsigned(x: short, y: short): int {
    return (x & 0xffff) - (y & 0xffff);
  }

  /** The value with its two bytes swapped. */
  static reverseBytes(value: short): short {
    return ((value << 24) >> 16) | ((value >> 8) & 255);
  }

  /** The value read as 0..65535. */
  static toUnsignedInt(value: short): int {
    return value & 0xffff;
  }

  /** The value read as 0..65535. */
  static toUnsignedLong(value: short): long {
    return BigInt(value & 0xffff);
  }

  /** The value. */
  override shortValue(): short {
    return this.value;
  }

  /** The value, widened. */
  intValue(): int {
    return this.value;
  }

  /** The value, widened. */
  longValue(): long {
    return BigInt(this.value);
  }

  /** The value, widened. */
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
  compareTo(other: Short | null): int {
    return Short.compare(this.value, sameBox<Short>(this, other).value);
  }

  /** True only for a `Short` of the same value. */
  override equals(other: Reference | null): boolean {
    return (other?.constructor as unknown) === Short && (other as Short).value === this.value;
  }

  /** The static `hashCode` of the value. */
  override hashCode(): int {
    return Short.hashCode(this.value);
  }

  /** The static `toString` of the value. */
  override toString(): string {
    return Short.toString(this.value);
  }
}

/** JLS 5.1.7: boxing a value from -128 to 127 always gives the same object. */
const CACHE = /* @__PURE__ */ boxCache<Short>(256);
