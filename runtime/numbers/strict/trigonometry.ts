// The series hold up to pi / 4. Each takes its angle as the sum of `x` and a far smaller `low`.
import type { double } from "../../primitives";
import { reduce } from "./reduction";
import { head, highWord, polynomial, withHighWord } from "./words";

const SINE_CUBIC = -0.16666666666666632;
const SINE_TERMS = [
  0.00833333333332249, -0.0001984126982985795, 2.7557313707070068e-6, -2.5050760253406863e-8, 1.58969099521155e-10,
];
const COSINE_TERMS = [
  0.0416666666666666, -0.001388888888887411, 2.480158728947673e-5, -2.7557314351390663e-7, 2.087572321298175e-9,
  -1.1359647557788195e-11,
];
const TANGENT_CUBIC = 0.3333333333333341;
const TANGENT_EVEN_TERMS = [
  0.13333333333320124, 0.021869488294859542, 0.0035920791075913124, 0.0005880412408202641, 7.817944429395571e-5,
  -1.8558637485527546e-5,
];
const TANGENT_ODD_TERMS = [
  0.05396825397622605, 0.0088632398235993, 0.0014562094543252903, 0.0002464631348184699, 7.140724913826082e-5,
  2.590730518636337e-5,
];

const isSmall = (angle: double): boolean => highWord(angle) <= 0x3fe921fb;

function sineSeries(x: double, low?: double): double {
  if (highWord(x) < 0x3e400000) return x;
  const square = x * x;
  const cube = square * x;
  const tail = polynomial(square, SINE_TERMS);
  if (low === undefined) return x + cube * (SINE_CUBIC + square * tail);
  return x - (square * (0.5 * low - cube * tail) - low - cube * SINE_CUBIC);
}

function cosineSeries(x: double, low: double): double {
  const word = highWord(x);
  if (word < 0x3e400000) return 1;
  const square = x * x;
  const tail = square * (square * polynomial(square, COSINE_TERMS)) - x * low;
  // About a quarter of x is taken from both 1 and half the square, which is exact and keeps the rounding small.
  const shared = word < 0x3fd33333 ? 0 : word > 0x3fe90000 ? 0.28125 : withHighWord(word - 0x200000);
  return 1 - shared - (0.5 * square - shared - tail);
}

/** -1 / (x + low), with one step of refinement. */
function negativeInverse(x: double, low: double): double {
  const high = head(x + low);
  const estimate = -1 / (x + low);
  const short = head(estimate);
  return short + estimate * (1 + short * high + short * (low - (high - x)));
}

/** tan(x + low) - x. */
function tangentExcess(x: double, low: double): double {
  const square = x * x;
  const [cube, fourth] = [square * x, square * square];
  const tail = polynomial(fourth, TANGENT_EVEN_TERMS) + square * polynomial(fourth, TANGENT_ODD_TERMS);
  return low + square * (cube * tail + low) + TANGENT_CUBIC * cube;
}

/** @param isTurned Whether a quarter turn is added to the angle. */
function tangentSeries(x: double, low: double, isTurned: boolean): double {
  const word = highWord(x);
  if (word < 0x3e300000) return isTurned ? negativeInverse(x, low) : x;
  if (word < 0x3fe59428) return isTurned ? negativeInverse(x, tangentExcess(x, low)) : x + tangentExcess(x, low);
  // Near pi / 4, the series is summed for the distance from it.
  const sign = Math.sign(x);
  const distance = Math.PI / 4 - sign * x + (3.061616997868383e-17 - sign * low);
  const excess = tangentExcess(distance, 0);
  const [tangent, one] = [distance + excess, isTurned ? -1 : 1];
  return sign * (one - 2 * (distance - ((tangent * tangent) / (tangent + one) - excess)));
}

function turnedSine(angle: double, extraTurns: number): double {
  if (!Number.isFinite(angle)) return NaN;
  const [turns, x, low] = reduce(angle);
  const quadrant = turns + extraTurns;
  const size = quadrant & 1 ? cosineSeries(x, low) : sineSeries(x, low);
  return quadrant & 2 ? -size : size;
}

export function sin(angle: double): double {
  return isSmall(angle) ? sineSeries(angle) : turnedSine(angle, 0);
}

export function cos(angle: double): double {
  return isSmall(angle) ? cosineSeries(angle, 0) : turnedSine(angle, 1);
}

export function tan(angle: double): double {
  if (!Number.isFinite(angle)) return NaN;
  const [turns, x, low] = isSmall(angle) ? [0, angle, 0] : reduce(angle);
  return tangentSeries(x, low, (turns & 1) === 1);
}
