// BigDecimal's operations, with the preferred scales that its Javadoc gives them.
import type { int } from "../../primitives";
import { ArithmeticException } from "../lang/exceptions";
import { abs, bitLength, power, signOf } from "./bits";
import { MathContext } from "./MathContext";
import { sqrt } from "./numberTheory";
import { RoundingMode } from "./RoundingMode";
import { checkScale, clampScale, compare, digitCount, magnitudeOf, round, roundedQuotient } from "./scaled";
import { type Scaled, stripZeros, timesTenTo, towardScale } from "./scaled";

const ONE: Scaled = { unscaled: 1n, scale: 0 };

export function negate({ unscaled, scale }: Scaled): Scaled {
  return { unscaled: -unscaled, scale };
}

export function add(a: Scaled, b: Scaled): Scaled {
  const scale = Math.max(a.scale, b.scale);
  return { unscaled: timesTenTo(a.unscaled, scale - a.scale) + timesTenTo(b.unscaled, scale - b.scale), scale };
}

export function addRounded(a: Scaled, b: Scaled, context: MathContext): Scaled {
  const precision = context.getPrecision();
  if (precision === 0) return add(a, b);
  if (a.unscaled === 0n || b.unscaled === 0n) {
    return towardScale(round(a.unscaled === 0n ? b : a, context), Math.max(a.scale, b.scale), precision);
  }
  const [large, small] = magnitudeOf(a) > magnitudeOf(b) ? [a, b] : [b, a];
  // An addend far below the last digit counts only by its sign, so 1E+999999999 + 1 needs no billion digits.
  const beyond = Math.max(large.scale, precision - magnitudeOf(large)) + 3;
  const isFar = magnitudeOf(small) < -beyond;
  return round(add(large, isFar ? { unscaled: BigInt(signOf(small.unscaled)), scale: beyond } : small), context);
}

export function multiply(a: Scaled, b: Scaled): Scaled {
  return { unscaled: a.unscaled * b.unscaled, scale: checkScale(a.scale + b.scale, a.unscaled) };
}

/** Integers whose quotient is `a / b` at this scale. */
function fraction(a: Scaled, b: Scaled, scale: number): [dividend: bigint, divisor: bigint] {
  const shift = scale + b.scale - a.scale;
  return [timesTenTo(a.unscaled, Math.max(shift, 0)), timesTenTo(b.unscaled, Math.max(-shift, 0))];
}

export function divideToScale(a: Scaled, b: Scaled, scale: int, mode: RoundingMode): Scaled {
  const [dividend, divisor] = fraction(a, b, scale);
  if (divisor === 0n) {
    // The message tells whether the JVM divided longs.
    const areLongs = abs(dividend) < 1n << 63n && Math.abs(scale + b.scale - a.scale) < 19;
    throw new ArithmeticException(areLongs ? "/ by zero" : "BigInteger divide by zero");
  }
  return { unscaled: roundedQuotient(dividend, divisor, mode), scale };
}

function checkDivisor(a: Scaled, b: Scaled): void {
  if (b.unscaled === 0n) throw new ArithmeticException(a.unscaled === 0n ? "Division undefined" : "Division by zero");
}

/** Rounds a result of more digits than the context keeps. A last 1 stands for whatever was cut off an inexact one. */
function finish(cut: Scaled, isExact: boolean, preferred: number, context: MathContext): Scaled {
  if (isExact) return towardScale(round(cut, context), preferred, context.getPrecision());
  return round({ unscaled: cut.unscaled * 10n + BigInt(signOf(cut.unscaled)), scale: cut.scale + 1 }, context);
}

export function divide(a: Scaled, b: Scaled, context: MathContext): Scaled {
  checkDivisor(a, b);
  const preferred = a.scale - b.scale;
  if (a.unscaled === 0n) return { unscaled: 0n, scale: clampScale(preferred) };
  const precision = context.getPrecision();
  // A quotient that ends does so within as many digits as the divisor has twos or fives.
  const scale =
    precision === 0 ? preferred + bitLength(abs(b.unscaled)) : precision + 1 + magnitudeOf(b) - magnitudeOf(a);
  const [dividend, divisor] = fraction(a, b, scale);
  const unscaled = dividend / divisor;
  const isExact = unscaled * divisor === dividend;
  if (precision === 0 && !isExact) {
    throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
  }
  return finish({ unscaled, scale }, isExact, preferred, context);
}

export function divideToIntegral(a: Scaled, b: Scaled, context: MathContext): Scaled {
  checkDivisor(a, b);
  const preferred = clampScale(a.scale - b.scale);
  const isBelowOne = compare({ ...a, unscaled: abs(a.unscaled) }, { ...b, unscaled: abs(b.unscaled) }) < 0;
  if (isBelowOne) return { unscaled: 0n, scale: preferred };
  const precision = context.getPrecision();
  const whole = stripZeros(divideToScale(a, b, 0, RoundingMode.DOWN), -Infinity);
  if (precision > 0 && digitCount(whole.unscaled) > precision) throw new ArithmeticException("Division impossible");
  return towardScale(whole, preferred, precision);
}

export function squareRoot(value: Scaled, context: MathContext): Scaled {
  if (value.unscaled < 0n) throw new ArithmeticException("Attempted square root of negative BigDecimal");
  const preferred = Math.trunc(value.scale / 2);
  if (value.unscaled === 0n) return { unscaled: 0n, scale: preferred };
  const precision = context.getPrecision();
  const scale = Math.ceil(value.scale / 2) + precision + 1;
  const square = timesTenTo(value.unscaled, 2 * scale - value.scale);
  const root = { unscaled: sqrt(square), scale };
  const isExact = root.unscaled ** 2n === square;
  if (precision === 0 || context.getRoundingMode() === RoundingMode.UNNECESSARY) {
    const fits = precision === 0 || digitCount(stripZeros(root, -Infinity).unscaled) <= precision;
    if (!isExact || !fits) throw new ArithmeticException("Computed square root not exact.");
  }
  return towardScale(finish(root, isExact, preferred, context), preferred, precision);
}

/** With a precision, this is the algorithm of ANSI X3.274 that the Javadoc prescribes, which rounds at each step. */
export function raise(base: Scaled, exponent: int, context: MathContext): Scaled {
  const precision = context.getPrecision();
  const count = Math.abs(exponent);
  if (count > 999_999_999 || (exponent < 0 && precision === 0)) throw new ArithmeticException("Invalid operation");
  if (precision === 0) {
    return { scale: checkScale(base.scale * exponent, base.unscaled), unscaled: power(base.unscaled, exponent) };
  }
  if (`${count}`.length > precision) throw new ArithmeticException("Invalid operation");
  const working = new MathContext(precision + `${count}`.length + 1, context.getRoundingMode());
  let result = ONE;
  for (const bit of count.toString(2)) {
    result = round(multiply(result, result), working);
    if (bit === "1") result = round(multiply(result, base), working);
  }
  return round(exponent < 0 ? divide(ONE, result, working) : result, context);
}
