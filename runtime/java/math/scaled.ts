// Decimal numbers as an integer and a scale, and the ways to change the scale.
import type { int } from "../../primitives";
import { ArithmeticException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { abs, bitLength, power, signOf } from "./bits";
import type { MathContext } from "./MathContext";
import { RoundingMode } from "./RoundingMode";

/** The number `unscaled / 10 ** scale`. On the way to a result, the scale may leave the range of an int. */
export interface Scaled {
  readonly unscaled: bigint;
  readonly scale: number;
}

const smallPowers: bigint[] = [];

export function tenTo(exponent: number): bigint {
  return exponent < 400 ? (smallPowers[exponent] ??= 10n ** BigInt(exponent)) : power(10n, exponent);
}

export function digitCount(value: bigint): int {
  const magnitude = abs(value);
  if (magnitude < 1n << 128n) return `${magnitude}`.length;
  const estimate = Math.floor(bitLength(magnitude) * Math.log10(2));
  return magnitude < tenTo(estimate) ? estimate : estimate + 1;
}

/** The digits before the point; negative for the zeros after it. */
export function magnitudeOf({ unscaled, scale }: Scaled): number {
  return digitCount(unscaled) - scale;
}

export function clampScale(scale: number): int {
  return Math.min(Math.max(scale, -(2 ** 31)), 2 ** 31 - 1) | 0;
}

/** The scale as an int. Zero is the same at any scale, so it gets the nearest. */
export function checkScale(scale: number, unscaled = 1n): int {
  if ((scale | 0) !== scale && unscaled !== 0n) throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
  return clampScale(scale);
}

export function timesTenTo(value: bigint, exponent: number): bigint {
  return exponent === 0 || value === 0n ? value : value * tenTo(checkScale(exponent));
}

function roundsAway(mode: RoundingMode, isNegative: boolean, quotient: bigint, pastHalf: bigint): boolean {
  switch (mode) {
    case RoundingMode.UNNECESSARY:
      throw new ArithmeticException("Rounding necessary");
    case RoundingMode.HALF_UP:
      return pastHalf >= 0n;
    case RoundingMode.HALF_DOWN:
      return pastHalf > 0n;
    case RoundingMode.HALF_EVEN:
      return pastHalf > 0n || (pastHalf === 0n && (quotient & 1n) === 1n);
    default:
      return mode === RoundingMode.UP || mode === (isNegative ? RoundingMode.FLOOR : RoundingMode.CEILING);
  }
}

export function roundedQuotient(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const rest = dividend - quotient * divisor;
  if (rest === 0n) return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  if (!roundsAway(mode, isNegative, quotient, 2n * abs(rest) - abs(divisor))) return quotient;
  return isNegative ? quotient - 1n : quotient + 1n;
}

export function rescale(value: Scaled, scale: number, mode: RoundingMode): Scaled {
  const { unscaled } = value;
  if (scale >= value.scale) return { unscaled: timesTenTo(unscaled, scale - value.scale), scale };
  const dropped = checkScale(value.scale - scale, unscaled);
  // Every divisor that leaves less than a tenth rounds alike.
  const divisor = tenTo(dropped < 400 ? dropped : Math.min(dropped, digitCount(unscaled) + 1));
  return { unscaled: roundedQuotient(unscaled, divisor, mode), scale };
}

export function round(value: Scaled, context: MathContext | null): Scaled {
  const precision = nonNull(context).getPrecision();
  const excess = precision === 0 ? 0 : digitCount(value.unscaled) - precision;
  if (excess <= 0) return value;
  // The JVM names this fault after the scale as an int, which has wrapped round.
  if (value.scale - excess < -(2 ** 31)) throw new ArithmeticException("Underflow");
  // Rounding 999 up makes a digit more, hence the second round.
  return round(rescale(value, value.scale - excess, context!.getRoundingMode()), context);
}

/** Drops trailing zeros, as long as the scale stays at least `least`. */
export function stripZeros({ unscaled, scale }: Scaled, least: number): Scaled {
  if (unscaled === 0n) return { unscaled, scale: Math.min(scale, least) };
  for (let step = 1; step > 0;) {
    if (scale - step >= least && unscaled % tenTo(step) === 0n) {
      unscaled /= tenTo(step);
      scale -= step;
      step *= 2;
    } else {
      step >>= 1;
    }
  }
  return { unscaled, scale };
}

/** The same number with the scale nearest to the preferred one that takes at most `precision` digits, if not 0. */
export function towardScale(value: Scaled, preferred: number, precision: int): Scaled {
  if (value.scale >= preferred) return stripZeros(value, preferred);
  const room = precision === 0 || value.unscaled === 0n ? Infinity : precision - digitCount(value.unscaled);
  return rescale(value, Math.min(preferred, value.scale + room), RoundingMode.DOWN);
}

export function compare(a: Scaled, b: Scaled): int {
  const sign = signOf(a.unscaled);
  if (sign !== signOf(b.unscaled) || sign === 0) return Math.sign(sign - signOf(b.unscaled));
  const gap = a.scale - b.scale;
  if (Math.abs(gap) > 40 && magnitudeOf(a) !== magnitudeOf(b)) return magnitudeOf(a) > magnitudeOf(b) ? sign : -sign;
  return signOf(timesTenTo(a.unscaled, Math.max(-gap, 0)) - timesTenTo(b.unscaled, Math.max(gap, 0)));
}
