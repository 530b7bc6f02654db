// Each reduces its argument to 2 ** twos * (1 + f), with 1 + f near 1, and sums a series in s = f / (2 + f).
import type { double } from "../../primitives";
import { LN2_HIGH, LN2_LOW } from "./exponentials";
import { decompose, highWord, polynomial } from "./words";

const TERMS = [
  0.6666666666666735, 0.3999999999940942, 0.2857142874366239, 0.22222198432149784, 0.1818357216161805,
  0.15313837699209373, 0.14798198605116586,
];
const EVEN_TERMS = /* @__PURE__ */ TERMS.filter((_, index) => index % 2 === 0);
const ODD_TERMS = /* @__PURE__ */ TERMS.filter((_, index) => index % 2 === 1);

/** Zero, negative numbers, infinity and NaN, for which JavaScript specifies the result. */
const isSpecial = (x: double): boolean => !(x > 0 && x < Infinity);

export function log(x: double): double {
  if (isSpecial(x)) return Math.log(x);
  const [mantissa, exponent] = decompose(x);
  const bits = highWord(mantissa) & 0xfffff;
  const isHalved = bits >= 0x6a09c;
  const twos = exponent + +isHalved;
  const f = (isHalved ? mantissa / 2 : mantissa) - 1;
  const [high, low] = [twos * LN2_HIGH, twos * LN2_LOW];
  if (((bits + 2) & 0xfffff) < 3) return high - (f * f * (0.5 - (1 / 3) * f) - low - f);
  const s = f / (2 + f);
  const square = s * s;
  const fourth = square * square;
  const series = square * polynomial(fourth, EVEN_TERMS) + fourth * polynomial(fourth, ODD_TERMS);
  if (bits < 0x6147a || bits > 0x6b851) return high - (s * (f - series) - low - f);
  const halfSquare = 0.5 * f * f;
  return high - (halfSquare - (s * (halfSquare + series) + low) - f);
}

export function log10(x: double): double {
  if (isSpecial(x)) return Math.log(x);
  const [mantissa, exponent] = decompose(x);
  const twos = exponent < 0 ? exponent + 1 : exponent;
  const rest = Math.LOG10E * log(exponent < 0 ? mantissa / 2 : mantissa);
  return twos * 3.694239077158931e-13 + rest + twos * 0.30102999566361177;
}

/** @param lost What rounding took from `1 + x`, as a share of it. */
function logOfReduced(f: double, twos: number, lost: double, isTiny: boolean): double {
  const low = twos === 0 ? 0 : twos * LN2_LOW + lost;
  const halfSquare = 0.5 * f * f;
  if (isTiny) return twos * LN2_HIGH - (halfSquare * (1 - (2 / 3) * f) - low - f);
  const s = f / (2 + f);
  const series = s * s * polynomial(s * s, TERMS);
  return twos * LN2_HIGH - (halfSquare - (s * (halfSquare + series) + low) - f);
}

export function log1p(x: double): double {
  if (isSpecial(1 + x)) return Math.log(1 + x);
  const word = highWord(x);
  if (word < 0x3e200000) return word < 0x3c900000 ? x : x - x * x * 0.5;
  if (x > 0 ? word < 0x3fda827a : word <= 0x3fd2bec3) return logOfReduced(x, 0, 0, false);
  const isHuge = word >= 0x43400000;
  const sum = isHuge ? x : 1 + x;
  const [mantissa, exponent] = decompose(sum);
  const lost = isHuge ? 0 : (exponent > 0 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  const bits = highWord(mantissa) & 0xfffff;
  if (bits < 0x6a09e) return logOfReduced(mantissa - 1, exponent, lost, bits === 0);
  return logOfReduced(mantissa / 2 - 1, exponent + 1, lost, bits > 0xffffc);
}
