// The engine's pow and hypot can miss results that the JVM gets right, such as 10 to the -5. These carry twice
// the precision of a double, so that all but a vanishing share of their results are correctly rounded.
import type { double } from "../primitives";
import { scale } from "./floatArithmetic";
import { DOUBLE, exponentOf } from "./floatBits";

/** Below this, a power of a number in [1, 2) and its error terms stay clear of overflow and underflow. */
const MAX_INTEGER_EXPONENT = 900;

/** The leading 26 bits (Veltkamp's split). */
function upperHalf(value: double): double {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/** Exactly what rounding `x * y` loses (Dekker's product). */
function productError(x: double, y: double): double {
  const xHigh = upperHalf(x);
  const yHigh = upperHalf(y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xHigh * yHigh - x * y + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

/** Squares and multiplies on the unevaluated sum `high + low`. */
function integerPower(base: double, exponent: number): double {
  const count = Math.abs(exponent);
  let high = base;
  let low = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if ((count >> bit) & 1) {
      low = productError(high, base) + low * base;
      high *= base;
    }
  }
  if (exponent > 0) return high + low;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}

export function pow(base: double, exponent: double): double {
  if (exponent === 2) return base * base;
  if (!Number.isInteger(exponent) || exponent === 0 || base === 0 || !Number.isFinite(base)) return base ** exponent;
  const binade = exponentOf(base, DOUBLE);
  const fraction = scale(base, -binade);
  if (fraction === 1) return scale(1, binade * exponent);
  if (Math.abs(exponent) > MAX_INTEGER_EXPONENT || Math.abs(fraction) < 1) return base ** exponent;
  return scale(integerPower(fraction, exponent), binade * exponent);
}

export function hypot(first: double, second: double): double {
  if (!Number.isFinite(first) || !Number.isFinite(second) || !first || !second) return Math.hypot(first, second);
  const larger = Math.max(Math.abs(first), Math.abs(second));
  const binade = exponentOf(larger, DOUBLE);
  const x = scale(larger, -binade);
  const y = scale(Math.min(Math.abs(first), Math.abs(second)), -binade);
  const root = Math.sqrt(x * x + y * y);
  // One step of Newton's method, on a residual that includes what the three squares lost.
  const residual = x * x - root * root + y * y + (productError(x, x) + productError(y, y) - productError(root, root));
  return scale(root + residual / (2 * root), binade);
}
