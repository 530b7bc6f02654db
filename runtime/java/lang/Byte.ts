import { finishBox, refuseSubclass } from "../../boxing";
import { decodeNarrow, parseNarrow, refuseNumber } from "../../numbers/parseInt";
import type { byte, double, float, int, long, Reference } from "../../primitives";
import type { Serializable } from "../io/Serializable";
import { sameBox, valueIn } from "./boxArguments";
import { type Class, primitiveClass } from "./Class";
import type { Comparable } from "./Comparable";
import { JavaNumber } from "./Number";

/** Runs after parsing, so that a text which is wrong in another way too gets OpenJDK's message. */
function refusePlus(text: string): void {
  if (text[0] === "+") {
    refuseNumber(`For input string: "${text}": a leading '+' (plus sign) needs --profile openjdk`);
  }
}

/**
 * The box of a `byte`. Its parsers follow GNU Classpath and refuse a leading `+`; `OpenJdkByte` has today's rule.
 * @final
 */
export class Byte extends JavaNumber implements Comparable<Byte>, Serializable {
  /** The smallest byte, -128. */
  static readonly MIN_VALUE: byte = -128;
  /** The largest byte, 127. */
  static readonly MAX_VALUE: byte = 127;
  /** The width of a byte in bits. */
  static readonly SIZE: int = 8;
  /**
   * The width of a byte in bytes.
   * @since 1.8
   */
  static readonly BYTES: int = 1;
  /** The class of the primitive `byte`, which is not the class of a box. */
  static readonly TYPE: Class<Byte> = primitiveClass("byte");
  protected static override readonly "~name": string = "java.lang.Byte";
  private static readonly "~box" = /* @__PURE__ */ finishBox(this);

  /** For lowered code to read. Not part of Java's API: call `byteValue()`. */
  declare readonly value: byte;
  declare private readonly "~nominal": never;

  /** A fresh box, never a cached one. A string is read as by `parseByte`. */
  constructor(value: byte);
  constructor(text: string | null);
  constructor(source: byte | string | null) {
    if (new.target !== Byte) refuseSubclass("Byte");
    super();
    this.value = typeof source === "number" ? (source << 24) >> 24 : Byte.valueOf(source).value;
    Object.freeze(this);
  }

  /** The one cached box of a value; this is what boxing calls. A number outside the range keeps its low 8 bits. */
  static override valueOf(value: byte): Byte;
  /** The cached box of what `parseByte` reads. */
  static override valueOf(text: string | null): Byte;
  static override valueOf(text: string | null, radix: int): Byte;
  static override valueOf(source: byte | string | null, radix: int = 10): Byte {
    return CACHE[(typeof source === "number" ? source : (valueIn(source) ?? Byte.parseByte(source, radix))) & 255];
  }

  /**
   * Reads an optional `-` and then one or more digits, in radix 10 unless another is given.
   * @throws NumberFormatException for any other text, null, a radix outside 2..36, or a value outside -128..127.
   */
  static parseByte(text: string | null): byte;
  static parseByte(text: string | null, radix: int): byte;
  static parseByte(text: string | null, radix: int = 10): byte {
    const value = parseNarrow(text, radix, 127);
    refusePlus(text!);
    return value as number;
  }

  /**
   * Reads an optional `-`, then hexadecimal after `0x`, `0X` or `#`, octal after `0`, or else decimal.
   * @throws NullPointerException for null.
   * @throws NumberFormatException for any other text, or a value outside -128..127.
   */
  static decode(text: string | null): Byte {
    const value = decodeNarrow(text, 127);
    refusePlus(text!);
    return CACHE[value & 255];
  }

  /** The value in radix 10. */
  static override toString(value: byte): string {
    return `${(value << 24) >> 24}`;
  }

  /**
   * The hash code that a box of the value has.
   * @since 1.8
   */
  static hashCode(value: byte): int {
    return (value << 24) >> 24;
  }

  /**
   * `x - y`, whose sign orders the two.
   * @since 1.7
   */
  static compare(x: byte, y: byte): int {
    return x - y;
  }

  /**
   * As `compare`, with both read as 0..255.
   * @since 9
   */
  static compareUnsigned(x: byte, y: byte): int {
    return (x & 255) - (y & 255);
  }

  /**
   * The value read as 0..255.
   * @since 1.8
   */
  static toUnsignedInt(value: byte): int {
    return value & 255;
  }

  /**
   * The value read as 0..255.
   * @since 1.8
   */
  static toUnsignedLong(value: byte): long {
    return BigInt(value & 255);
  }

  /** The value. */
  override byteValue(): byte {
    return this.value;
  }

  /** The value, widened. */
  intValue(): int {
    return this.value;
  }

  /** The value, widened to a `bigint`. */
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
   * This value minus the other.
   * @throws NullPointerException for null.
   */
  compareTo(other: Byte | null): int {
    return this.value - sameBox<Byte>(this, other).value;
  }

  /** True only for a `Byte` of the same value. */
  override equals(other: Reference | null): boolean {
    return (other?.constructor as unknown) === Byte && (other as Byte).value === this.value;
  }

  /** The value. */
  override hashCode(): int {
    return this.value;
  }

  /** The value in radix 10. */
  override toString(): string {
    return `${this.value}`;
  }
}

/** Indexed by the low 8 bits. Filled at once, so that `valueOf` never allocates. */
const CACHE = /* @__PURE__ */ Array.from({ length: 256 }, (_, bits) => new Byte(bits));
