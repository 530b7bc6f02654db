import type { double } from "../../primitives";
import { scale } from "../floatArithmetic";
import { powerOfTwo } from "../floatBits";
import { highWord, polynomial } from "./words";

/** ln 2 in two parts, of which the first gives exact products with an exponent. */
export const LN2_HIGH = 0.6931471803691238;
export const LN2_LOW = 1.9082149292705877e-10;

const OVERFLOW = 709.782712893384;
const EXP_TERMS = [
  0.16666666666666602, -0.0027777777777015593, 6.613756321437934e-5, -1.6533902205465252e-6, 4.1381367970572385e-8,
];
const EXPM1_TERMS = [
  1, -0.03333333333333313, 0.0015873015872548146, -7.93650757867488e-5, 4.008217827329362e-6, -2.0109921818362437e-7,
];

/** How often ln 2 is taken from the argument, which leaves at most half of it. */
function twosIn(x: double): number {
  const word = highWord(x);
  if (word <= 0x3fd62e42) return 0;
  return word < 0x3ff0a2b2 ? Math.sign(x) : Math.trunc(Math.LOG2E * x + (x < 0 ? -0.5 : 0.5));
}

/** The `c` for which `exp(r) = 1 + r + r * c / (2 - c)`. */
export function expCorrection(r: double): double {
  const square = r * r;
  return r - square * polynomial(square, EXP_TERMS);
}

export function exp(x: double): double {
  if (!(x <= OVERFLOW)) return x * Infinity;
  if (x < -745.1332191019411) return 0;
  if (highWord(x) < 0x3e300000) return 1 + x;
  const twos = twosIn(x);
  const high = x - twos * LN2_HIGH;
  const low = twos * LN2_LOW;
  const r = high - low;
  const c = expCorrection(r);
  return scale(1 - (low - (r * c) / (2 - c) - high), twos);
}

export function expm1(x: double): double {
  if (!(x <= OVERFLOW)) return x * Infinity;
  if (x < 0 && highWord(x) >= 0x4043687a) return -1;
  if (highWord(x) < 0x3c900000) return x;
  const twos = twosIn(x);
  const high = x - twos * LN2_HIGH;
  const low = twos * LN2_LOW;
  const r = high - low;
  const halfSquare = r * (0.5 * r);
  const series = polynomial(halfSquare, EXPM1_TERMS);
  const t = 3 - series * (0.5 * r);
  const ratio = halfSquare * ((series - t) / (6 - r * t));
  if (twos === 0) return r - (r * ratio - halfSquare);
  const lost = high - r - low;
  // expm1(r) is r - error. Each range puts the 1 back where that loses least.
  const error = r * (ratio - lost) - lost - halfSquare;
  if (twos === -1) return 0.5 * (r - error) - 0.5;
  if (twos === 1) return r < -0.25 ? -2 * (error - (r + 0.5)) : 1 + 2 * (r - error);
  if (twos < 0 || twos > 56) return scale(1 - (error - r), twos) - 1;
  const one = powerOfTwo(-twos);
  return (twos < 20 ? 1 - one - (error - r) : r - (error + one) + 1) * powerOfTwo(twos);
}

/** `exp(size) / 2`, also where `exp` itself would overflow. */
function halfExp(size: double): double {
  if (highWord(size) < 0x40862e42) return 0.5 * exp(size);
  const root = exp(0.5 * size);
  return 0.5 * root * root;
}

export function sinh(x: double): double {
  const size = Math.abs(x);
  if (highWord(x) < 0x3e300000) return x;
  if (!(size < 22)) return Math.sign(x) * halfExp(size);
  const t = expm1(size);
  return Math.sign(x) * 0.5 * (size < 1 ? 2 * t - (t * t) / (t + 1) : t + t / (t + 1));
}

export function cosh(x: double): double {
  const size = Math.abs(x);
  if (!(size < 22)) return halfExp(size);
  if (highWord(x) >= 0x3fd62e43) {
    const t = exp(size);
    return 0.5 * t + 0.5 / t;
  }
  const t = expm1(size);
  return 1 + (t * t) / (2 * (1 + t));
}

export function tanh(x: double): double {
  const size = Math.abs(x);
  if (highWord(x) < 0x3c800000) return x;
  if (!(size < 22)) return Math.sign(x);
  const t = expm1(size >= 1 ? 2 * size : -2 * size);
  return Math.sign(x) * (size >= 1 ? 1 - 2 / (t + 2) : -t / (t + 2));
}
