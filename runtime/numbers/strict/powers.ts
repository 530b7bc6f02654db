import type { double } from "../../primitives";
import { scale } from "../floatArithmetic";
import { powerOfTwo } from "../floatBits";
import { expCorrection } from "./exponentials";
import { decompose, head, highWord, polynomial, withHighWord } from "./words";

/** A number as the sum of a `head` and the rest. */
type Pair = readonly [high: double, low: double];

const LOG_TERMS = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534, 0.23066074577556175,
  0.20697501780033842,
];

function pairOf(larger: double, smaller: double): Pair {
  const high = head(larger + smaller);
  return [high, smaller - (high - larger)];
}

/** Within 2 ** -20 of 1, four terms of Taylor's series do. */
function log2NearOne(x: double): Pair {
  const t = x - 1;
  const rest = t * t * (0.5 - t * (1 / 3 - t * 0.25));
  return pairOf(1.4426950216293335 * t, t * 1.9259629911266175e-8 - rest * Math.LOG2E);
}

/** By a series in s = (m - c) / (m + c), where m is the mantissa and c is 1 or 1.5. */
function log2(x: double): Pair {
  const [mantissa, exponent] = decompose(x);
  const bits = highWord(mantissa) & 0xfffff;
  const [m, twos] = bits < 0xbb67a ? [mantissa, exponent] : [mantissa / 2, exponent + 1];
  const isMiddle = bits > 0x3988e && bits < 0xbb67a;
  const [centre, centreHigh, centreLow] = isMiddle ? [1.5, 0.5849624872207642, 1.350039202129749e-8] : [1, 0, 0];
  const inverse = 1 / (m + centre);
  const s = (m - centre) * inverse;
  const sHigh = head(s);
  const sumHigh = withHighWord(((highWord(m) >> 1) | 0x20000000) + (isMiddle ? 0xc0000 : 0x80000));
  const sLow = inverse * (m - centre - sHigh * sumHigh - sHigh * (m - (sumHigh - centre)));
  const square = s * s;
  const tail = square * square * polynomial(square, LOG_TERMS) + sLow * (sHigh + s);
  // The logarithm is s * (3 + s * s + tail), times 2 / (3 ln 2).
  const factorHigh = head(3 + sHigh * sHigh + tail);
  const factorLow = tail - (factorHigh - 3 - sHigh * sHigh);
  const [productHigh, productLow] = pairOf(sHigh * factorHigh, sLow * factorHigh + factorLow * s);
  const high = 0.9617967009544373 * productHigh;
  const low = -7.028461650952758e-9 * productHigh + productLow * 0.9617966939259756 + centreLow;
  const total = head(high + low + centreHigh + twos);
  return [total, low - (total - twos - centreHigh - high)];
}

function twoToThe(high: double, low: double): double {
  const sum = low + high;
  if (sum > 1024 || (sum === 1024 && low + 8.008566259537294e-17 > sum - high)) return Infinity;
  if (sum < -1075 || (sum === -1075 && low <= sum - high)) return 0;
  const twos = highWord(sum) > 0x3fe00000 ? Math.sign(sum) * Math.floor(Math.abs(head(sum)) + 0.5) : 0;
  const [restHigh, restLow] = pairOf(high - twos, low);
  const larger = restHigh * 0.6931471824645996;
  const smaller = restLow * Math.LN2 + restHigh * -1.904654299957768e-9;
  const r = larger + smaller;
  const lost = smaller - (r - larger);
  const c = expCorrection(r);
  return scale(1 - ((r * c) / (c - 2) - (lost + r * lost) - r), twos);
}

export function pow(x: double, y: double): double {
  const size = Math.abs(x);
  // JavaScript specifies these results, and as Java does.
  if (y === 0 || size === 0 || !Number.isFinite(x) || !Number.isFinite(y)) return x ** y;
  if (y === 2) return x * x;
  if (y === 0.5) return Math.sqrt(x);
  if (y === 1 || y === -1) return y === 1 ? x : 1 / x;
  if (x < 0 && !Number.isInteger(y)) return NaN;
  const sign = x < 0 && y % 2 !== 0 ? -1 : 1;
  if (size === 1) return sign;
  const isHuge = highWord(y) > 0x41e00000;
  if (isHuge && (highWord(x) < 0x3fefffff || highWord(x) > 0x3ff00000))
    return sign * (size > 1 === y > 0 ? Infinity : 0);
  const [high, low] = isHuge ? log2NearOne(size) : log2(size);
  const yHigh = head(y);
  return sign * twoToThe(yHigh * high, (y - yHigh) * high + y * low);
}

/** A guess from the exponent, a rational function that gives 23 bits, and one step of Newton's method. */
export function cbrt(x: double): double {
  if (x === 0 || !Number.isFinite(x)) return x;
  const size = Math.abs(x);
  const enlarged = size * 0x40000000000000;
  const guess =
    highWord(x) < 0x100000
      ? withHighWord(Math.trunc(highWord(enlarged) / 3) + 696219795, enlarged)
      : withHighWord(Math.trunc(highWord(x) / 3) + 715094163);
  const s = 19 / 35 + ((guess * guess) / size) * guess;
  const near = withHighWord(highWord(guess * (5 / 14 + 45 / 28 / (s + 99 / 70 + -864 / 1225 / s))) + 1);
  const quotient = size / (near * near);
  return Math.sign(x) * (near + near * ((quotient - near) / (near + near + quotient)));
}

/** The squares are summed in parts, of which the largest are exact. */
export function hypot(x: double, y: double): double {
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity) return Infinity;
  const [larger, smaller] = [Math.max(Math.abs(x), Math.abs(y)), Math.min(Math.abs(x), Math.abs(y))];
  const [upper, lower] = [highWord(larger), highWord(smaller)];
  if (!(smaller > 0) || upper - lower > 0x3c00000) return larger + smaller;
  const shift = upper > 0x5f300000 ? -600 : lower < 0x100000 ? 1022 : lower < 0x20b00000 ? 600 : 0;
  const [a, b] = [larger * powerOfTwo(shift), smaller * powerOfTwo(shift)];
  // Subnormal numbers keep the heads that they had before they were scaled.
  const [aHigh, bHigh] = shift === 1022 ? [withHighWord(upper), withHighWord(lower)] : [head(a), head(b)];
  const gap = a - b;
  const doubled = withHighWord(highWord(aHigh) + 0x100000);
  const sum =
    gap > b
      ? aHigh * aHigh - (b * -b - (a - aHigh) * (a + aHigh))
      : doubled * bHigh - (gap * -gap - (doubled * (b - bHigh) + (a + a - doubled) * b));
  return Math.sqrt(sum) * powerOfTwo(-shift);
}
