import { adaptSubclass, declareEntries } from "../../conversion/entries";
import { toDyadic } from "../../numbers/dyadic";
import { doubleToString } from "../../numbers/floatText";
import { decimalToFloat } from "../../numbers/parseFloat";
import { refuseNumber } from "../../numbers/parseInt";
import type { byte, double, float, int, long, Reference, short } from "../../primitives";
import type { Comparable } from "../lang/Comparable";
import { comparand } from "../lang/comparand";
import { ArithmeticException, IllegalArgumentException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaNumber } from "../lang/Number";
import { textOfUnits } from "../lang/strings/codeUnits";
import { BigInteger, bigintOf } from "./BigInteger";
import { abs, hashOf, lowestSetBit, signOf } from "./bits";
import { addRounded, divide, divideToIntegral, divideToScale, multiply, negate } from "./decimalArithmetic";
import { raise, squareRoot } from "./decimalArithmetic";
import { exponentText, parseDecimal, plainText } from "./decimalText";
import { MathContext } from "./MathContext";
import { RoundingMode } from "./RoundingMode";
import { checkScale, compare, digitCount, magnitudeOf, rescale, round, type Scaled, stripZeros } from "./scaled";

type Context = MathContext | null;

/** A binary fraction with n places is a decimal one with n places, since 1/2 is 5/10. */
function exactValueOf(value: double): Scaled {
  if (Number.isInteger(value)) return { unscaled: BigInt(value), scale: 0 };
  if (!Number.isFinite(value)) refuseNumber("Infinite or NaN");
  const { significand, exponent } = toDyadic(value);
  const twos = lowestSetBit(significand);
  const scale = -exponent - twos;
  return { unscaled: (significand >> BigInt(twos)) * 5n ** BigInt(scale), scale };
}

function parseUnits(units: Uint16Array, offset: int = 0, count: int = units.length): Scaled {
  if (offset < 0 || count < 0 || offset + count > units.length) {
    refuseNumber("Bad offset or len arguments for char[] input.");
  }
  return parseDecimal(textOfUnits(units.subarray(offset, offset + count)), offset + count < units.length);
}

function construct(source: unknown, rest: unknown[]): Scaled {
  const last = rest.at(-1);
  if (typeof last === "object") return round(construct(source, rest.slice(0, -1)), last as Context);
  if (typeof source === "string") return parseDecimal(source);
  if (typeof source === "number") return exactValueOf(source);
  if (source instanceof Uint16Array) return parseUnits(source, ...(rest as int[]));
  return { unscaled: typeof source === "bigint" ? source : bigintOf(source as BigInteger), scale: (last as int) ?? 0 };
}

function modeOf(mode: int): RoundingMode {
  if (mode < 0 || mode > 7) throw new IllegalArgumentException("Invalid rounding mode");
  return RoundingMode.valueOf(mode);
}

function decimal(value: Scaled): BigDecimal {
  return Reflect.construct(BigDecimal, [value]);
}

export function scaledOf(value: BigDecimal | null): Scaled {
  return nonNull(value)["~scaled"];
}

function withPointMoved(value: BigDecimal, left: int): BigDecimal {
  if (left === 0) return value;
  const moved = decimal({ ...scaledOf(value), scale: scaledOf(value).scale + left });
  return moved.scale() < 0 ? moved.setScaleExact(0) : moved;
}

function fitted(value: Scaled, bits: number): bigint {
  if (value.unscaled === 0n) return 0n;
  const digits = magnitudeOf(value) | 0;
  if (digits <= 0) throw new ArithmeticException("Rounding necessary");
  const whole = digits > 19 ? 1n << 64n : rescale(value, 0, RoundingMode.UNNECESSARY).unscaled;
  if (BigInt.asIntN(bits, whole) !== whole) throw new ArithmeticException("Overflow");
  return whole;
}

/** An immutable decimal number: an integer of any size, divided by ten to the power of the scale. */
export class BigDecimal extends JavaNumber implements Comparable<BigDecimal> {
  protected static override readonly "~name": string = "java.math.BigDecimal";
  static {
    declareEntries(this, {
      add: ["addExact", "addRounded"],
      subtract: ["subtractExact", "subtractRounded"],
      multiply: ["multiplyExact", "multiplyRounded"],
      divide: [
        "divideExact",
        "divideRounded",
        "divideByMode",
        "divideByModeNumber",
        "divideToScale",
        "divideToScaleByModeNumber",
      ],
      divideToIntegralValue: ["divideToIntegralValueExact", "divideToIntegralValueRounded"],
      remainder: ["remainderExact", "remainderRounded"],
      divideAndRemainder: ["divideAndRemainderExact", "divideAndRemainderRounded"],
      pow: ["powExact", "powRounded"],
      abs: ["absExact", "absRounded"],
      negate: ["negateExact", "negateRounded"],
      plus: ["plusExact", "plusRounded"],
      setScale: ["setScaleExact", "setScaleByMode", "setScaleByModeNumber"],
    });
  }

  static readonly ZERO: BigDecimal = /* @__PURE__ */ new BigDecimal(0n);
  static readonly ONE: BigDecimal = /* @__PURE__ */ new BigDecimal(1n);
  static readonly TWO: BigDecimal = /* @__PURE__ */ new BigDecimal(2n);
  static readonly TEN: BigDecimal = /* @__PURE__ */ new BigDecimal(10n);
  static readonly ROUND_UP: int = 0;
  static readonly ROUND_DOWN: int = 1;
  static readonly ROUND_CEILING: int = 2;
  static readonly ROUND_FLOOR: int = 3;
  static readonly ROUND_HALF_UP: int = 4;
  static readonly ROUND_HALF_DOWN: int = 5;
  static readonly ROUND_HALF_EVEN: int = 6;
  static readonly ROUND_UNNECESSARY: int = 7;

  declare readonly "~scaled": Scaled;

  constructor(text: string | null);
  constructor(text: string | null, context: Context);
  constructor(text: Uint16Array | null);
  constructor(text: Uint16Array | null, context: Context);
  constructor(text: Uint16Array | null, offset: int, count: int);
  constructor(text: Uint16Array | null, offset: int, count: int, context: Context);
  constructor(value: int);
  constructor(value: int, context: Context);
  constructor(value: long);
  constructor(value: long, context: Context);
  /** The exact value of the double, so 0.1 has 55 digits. `valueOf` takes the digits that it prints with. */
  constructor(value: double);
  constructor(value: double, context: Context);
  constructor(value: BigInteger | null);
  constructor(value: BigInteger | null, context: Context);
  constructor(unscaled: BigInteger | null, scale: int);
  constructor(unscaled: BigInteger | null, scale: int, context: Context);
  constructor(source: unknown, ...rest: unknown[]) {
    super();
    adaptSubclass(new.target);
    const isResult = typeof (source as Partial<Scaled> | null)?.unscaled === "bigint";
    const { unscaled, scale } = isResult ? (source as Scaled) : construct(source, rest);
    this["~scaled"] = { unscaled, scale: checkScale(scale, unscaled) };
  }

  static override valueOf(value: long): BigDecimal;
  static override valueOf(unscaled: long, scale: int): BigDecimal;
  static override valueOf(value: double): BigDecimal;
  static override valueOf(value: long | double, scale: int = 0): BigDecimal {
    if (typeof value === "number") return new BigDecimal(doubleToString(value));
    const small = value === 0n ? BigDecimal.ZERO : value === 1n ? BigDecimal.ONE : value === 2n && BigDecimal.TWO;
    const constant = value === 10n ? BigDecimal.TEN : small;
    return (scale === 0 && constant) || decimal({ unscaled: value, scale });
  }

  /** @entry */
  add(other: BigDecimal | null): BigDecimal;
  add(other: BigDecimal | null, context: Context): BigDecimal;
  add(other: BigDecimal | null, context?: Context): BigDecimal {
    return context === undefined ? this.addExact(other) : this.addRounded(other, context);
  }

  /** @javaName add */
  addExact(other: BigDecimal | null): BigDecimal {
    return decimal(addRounded(this["~scaled"], scaledOf(other), MathContext.UNLIMITED));
  }

  /** @javaName add */
  addRounded(other: BigDecimal | null, context: Context): BigDecimal {
    return decimal(addRounded(this["~scaled"], scaledOf(other), nonNull(context)));
  }

  /** @entry */
  subtract(other: BigDecimal | null): BigDecimal;
  subtract(other: BigDecimal | null, context: Context): BigDecimal;
  subtract(other: BigDecimal | null, context?: Context): BigDecimal {
    return context === undefined ? this.subtractExact(other) : this.subtractRounded(other, context);
  }

  /** @javaName subtract */
  subtractExact(other: BigDecimal | null): BigDecimal {
    return decimal(addRounded(this["~scaled"], negate(scaledOf(other)), MathContext.UNLIMITED));
  }

  /** @javaName subtract */
  subtractRounded(other: BigDecimal | null, context: Context): BigDecimal {
    return decimal(addRounded(this["~scaled"], negate(scaledOf(other)), nonNull(context)));
  }

  /** @entry */
  multiply(other: BigDecimal | null): BigDecimal;
  multiply(other: BigDecimal | null, context: Context): BigDecimal;
  multiply(other: BigDecimal | null, context?: Context): BigDecimal {
    return context === undefined ? this.multiplyExact(other) : this.multiplyRounded(other, context);
  }

  /** @javaName multiply */
  multiplyExact(other: BigDecimal | null): BigDecimal {
    return decimal(multiply(this["~scaled"], scaledOf(other)));
  }

  /** @javaName multiply */
  multiplyRounded(other: BigDecimal | null, context: Context): BigDecimal {
    return decimal(round(multiply(this["~scaled"], scaledOf(other)), context));
  }

  /**
   * With neither a context nor a mode, a quotient that never ends is an `ArithmeticException`.
   * @entry
   */
  divide(other: BigDecimal | null): BigDecimal;
  divide(other: BigDecimal | null, context: Context): BigDecimal;
  divide(other: BigDecimal | null, mode: RoundingMode | null): BigDecimal;
  divide(other: BigDecimal | null, mode: int): BigDecimal;
  divide(other: BigDecimal | null, scale: int, mode: RoundingMode | null): BigDecimal;
  divide(other: BigDecimal | null, scale: int, mode: int): BigDecimal;
  divide(other: BigDecimal | null, how?: Context | RoundingMode | int, mode?: RoundingMode | int | null): BigDecimal {
    if (how === undefined) return this.divideExact(other);
    if (typeof mode === "number") return this.divideToScaleByModeNumber(other, how as int, mode);
    if (mode !== undefined) return this.divideToScale(other, how as int, mode);
    if (typeof how === "number") return this.divideByModeNumber(other, how);
    return how instanceof MathContext ? this.divideRounded(other, how) : this.divideByMode(other, how);
  }

  /** @javaName divide */
  divideExact(other: BigDecimal | null): BigDecimal {
    return decimal(divide(this["~scaled"], scaledOf(other), MathContext.UNLIMITED));
  }

  /** @javaName divide */
  divideRounded(other: BigDecimal | null, context: Context): BigDecimal {
    return decimal(divide(this["~scaled"], scaledOf(other), nonNull(context)));
  }

  /** @javaName divide */
  divideByMode(other: BigDecimal | null, mode: RoundingMode | null): BigDecimal {
    return this.divideToScaleByModeNumber(other, this["~scaled"].scale, nonNull(mode).ordinal());
  }

  /** @javaName divide */
  divideByModeNumber(other: BigDecimal | null, mode: int): BigDecimal {
    return this.divideToScaleByModeNumber(other, this["~scaled"].scale, mode);
  }

  /** @javaName divide */
  divideToScale(other: BigDecimal | null, scale: int, mode: RoundingMode | null): BigDecimal {
    return this.divideToScaleByModeNumber(other, scale, nonNull(mode).ordinal());
  }

  /** @javaName divide */
  divideToScaleByModeNumber(other: BigDecimal | null, scale: int, mode: int): BigDecimal {
    const rounding = modeOf(mode);
    return decimal(divideToScale(this["~scaled"], scaledOf(other), scale, rounding));
  }

  /** @entry */
  divideToIntegralValue(other: BigDecimal | null): BigDecimal;
  divideToIntegralValue(other: BigDecimal | null, context: Context): BigDecimal;
  divideToIntegralValue(other: BigDecimal | null, context?: Context): BigDecimal {
    return context === undefined
      ? this.divideToIntegralValueExact(other)
      : this.divideToIntegralValueRounded(other, context);
  }

  /** @javaName divideToIntegralValue */
  divideToIntegralValueExact(other: BigDecimal | null): BigDecimal {
    return decimal(divideToIntegral(this["~scaled"], scaledOf(other), MathContext.UNLIMITED));
  }

  /** @javaName divideToIntegralValue */
  divideToIntegralValueRounded(other: BigDecimal | null, context: Context): BigDecimal {
    return decimal(divideToIntegral(this["~scaled"], scaledOf(other), nonNull(context)));
  }

  /** @entry */
  remainder(other: BigDecimal | null): BigDecimal;
  remainder(other: BigDecimal | null, context: Context): BigDecimal;
  remainder(other: BigDecimal | null, context?: Context): BigDecimal {
    return context === undefined ? this.remainderExact(other) : this.remainderRounded(other, context);
  }

  /** @javaName remainder */
  remainderExact(other: BigDecimal | null): BigDecimal {
    return this.divideAndRemainderExact(other)[1];
  }

  /** @javaName remainder */
  remainderRounded(other: BigDecimal | null, context: Context): BigDecimal {
    return this.divideAndRemainderRounded(other, context)[1];
  }

  /** @entry */
  divideAndRemainder(other: BigDecimal | null): BigDecimal[];
  divideAndRemainder(other: BigDecimal | null, context: Context): BigDecimal[];
  divideAndRemainder(other: BigDecimal | null, context?: Context): BigDecimal[] {
    return context === undefined ? this.divideAndRemainderExact(other) : this.divideAndRemainderRounded(other, context);
  }

  /** @javaName divideAndRemainder */
  divideAndRemainderExact(other: BigDecimal | null): BigDecimal[] {
    const quotient = this.divideToIntegralValueExact(other);
    return [quotient, this.subtractExact(quotient.multiplyExact(other))];
  }

  /** @javaName divideAndRemainder */
  divideAndRemainderRounded(other: BigDecimal | null, context: Context): BigDecimal[] {
    const quotient = this.divideToIntegralValueRounded(other, context);
    return [quotient, this.subtractExact(quotient.multiplyExact(other))];
  }

  sqrt(context: Context): BigDecimal {
    return decimal(
      squareRoot(this["~scaled"], this["~scaled"].unscaled > 0n ? nonNull(context) : MathContext.UNLIMITED),
    );
  }

  /** @entry */
  pow(exponent: int): BigDecimal;
  pow(exponent: int, context: Context): BigDecimal;
  pow(exponent: int, context?: Context): BigDecimal {
    return context === undefined ? this.powExact(exponent) : this.powRounded(exponent, context);
  }

  /** @javaName pow */
  powExact(exponent: int): BigDecimal {
    return decimal(raise(this["~scaled"], exponent, MathContext.UNLIMITED));
  }

  /** @javaName pow */
  powRounded(exponent: int, context: Context): BigDecimal {
    return decimal(raise(this["~scaled"], exponent, nonNull(context)));
  }

  /** @entry */
  abs(): BigDecimal;
  abs(context: Context): BigDecimal;
  abs(context?: Context): BigDecimal {
    return context === undefined ? this.absExact() : this.absRounded(context);
  }

  /** @javaName abs */
  absExact(): BigDecimal {
    return this["~scaled"].unscaled < 0n ? this.negateExact() : this;
  }

  /** @javaName abs */
  absRounded(context: Context): BigDecimal {
    return decimal(round({ ...this["~scaled"], unscaled: abs(this["~scaled"].unscaled) }, context));
  }

  /** @entry */
  negate(): BigDecimal;
  negate(context: Context): BigDecimal;
  negate(context?: Context): BigDecimal {
    return context === undefined ? this.negateExact() : this.negateRounded(context);
  }

  /** @javaName negate */
  negateExact(): BigDecimal {
    return decimal(negate(this["~scaled"]));
  }

  /** @javaName negate */
  negateRounded(context: Context): BigDecimal {
    return decimal(round(negate(this["~scaled"]), context));
  }

  /** @entry */
  plus(): BigDecimal;
  plus(context: Context): BigDecimal;
  plus(context?: Context): BigDecimal {
    return context === undefined ? this.plusExact() : this.plusRounded(context);
  }

  /** @javaName plus */
  plusExact(): BigDecimal {
    return this;
  }

  /** @javaName plus */
  plusRounded(context: Context): BigDecimal {
    return decimal(round(this["~scaled"], context));
  }

  round(context: Context): BigDecimal {
    return this.plusRounded(context);
  }

  signum(): int {
    return signOf(this["~scaled"].unscaled);
  }

  /** The number of digits after the point, or if negative, of zeros left out before it. */
  scale(): int {
    return this["~scaled"].scale;
  }

  /** The number of digits in the unscaled value. */
  precision(): int {
    return digitCount(this["~scaled"].unscaled);
  }

  unscaledValue(): BigInteger {
    return new BigInteger(this["~scaled"].unscaled);
  }

  /** @entry */
  setScale(scale: int): BigDecimal;
  setScale(scale: int, mode: RoundingMode | null): BigDecimal;
  setScale(scale: int, mode: int): BigDecimal;
  setScale(scale: int, mode?: RoundingMode | int | null): BigDecimal {
    if (mode === undefined) return this.setScaleExact(scale);
    return typeof mode === "number" ? this.setScaleByModeNumber(scale, mode) : this.setScaleByMode(scale, mode);
  }

  /** @javaName setScale */
  setScaleExact(scale: int): BigDecimal {
    return this.setScaleByModeNumber(scale, BigDecimal.ROUND_UNNECESSARY);
  }

  /** @javaName setScale */
  setScaleByMode(scale: int, mode: RoundingMode | null): BigDecimal {
    return this.setScaleByModeNumber(scale, nonNull(mode).ordinal());
  }

  /** @javaName setScale */
  setScaleByModeNumber(scale: int, mode: int): BigDecimal {
    return decimal(rescale(this["~scaled"], scale, modeOf(mode)));
  }

  movePointLeft(places: int): BigDecimal {
    return withPointMoved(this, places);
  }

  movePointRight(places: int): BigDecimal {
    return withPointMoved(this, -places);
  }

  scaleByPowerOfTen(exponent: int): BigDecimal {
    return decimal({ ...this["~scaled"], scale: this["~scaled"].scale - exponent });
  }

  stripTrailingZeros(): BigDecimal {
    return this["~scaled"].unscaled === 0n ? BigDecimal.ZERO : decimal(stripZeros(this["~scaled"], -Infinity));
  }

  ulp(): BigDecimal {
    return decimal({ ...this["~scaled"], unscaled: 1n });
  }

  /** By value, so 2.0 and 2.00 compare as the same. */
  compareTo(other: BigDecimal | null): int {
    return compare(this["~scaled"], scaledOf(comparand(other, BigDecimal)));
  }

  /** By value and scale, so 2.0 and 2.00 differ. */
  override equals(other: Reference | null): boolean {
    const { unscaled, scale } = this["~scaled"];
    return other instanceof BigDecimal && scaledOf(other).unscaled === unscaled && scaledOf(other).scale === scale;
  }

  min(other: BigDecimal | null): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other!;
  }

  max(other: BigDecimal | null): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other!;
  }

  override hashCode(): int {
    return (Math.imul(hashOf(this["~scaled"].unscaled), 31) + this["~scaled"].scale) | 0;
  }

  override toString(): string {
    return exponentText(this["~scaled"], 1);
  }

  toEngineeringString(): string {
    return exponentText(this["~scaled"], 3);
  }

  toPlainString(): string {
    return plainText(this["~scaled"]);
  }

  toBigInteger(): BigInteger {
    return new BigInteger(rescale(this["~scaled"], 0, RoundingMode.DOWN).unscaled);
  }

  toBigIntegerExact(): BigInteger {
    return new BigInteger(rescale(this["~scaled"], 0, RoundingMode.UNNECESSARY).unscaled);
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.longValue()));
  }

  longValue(): long {
    // Each factor of ten clears one more of the low bits.
    return this["~scaled"].scale <= -64 ? 0n : this.toBigInteger().longValue();
  }

  floatValue(): float {
    const { unscaled, scale } = this["~scaled"];
    const magnitude = decimalToFloat(`${abs(unscaled)}e${-scale}`);
    return unscaled < 0n ? -magnitude : magnitude;
  }

  doubleValue(): double {
    return Number(`${this["~scaled"].unscaled}e${-this["~scaled"].scale}`);
  }

  longValueExact(): long {
    return fitted(this["~scaled"], 64);
  }

  intValueExact(): int {
    return Number(fitted(this["~scaled"], 32));
  }

  shortValueExact(): short {
    return Number(fitted(this["~scaled"], 16));
  }

  byteValueExact(): byte {
    return Number(fitted(this["~scaled"], 8));
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
