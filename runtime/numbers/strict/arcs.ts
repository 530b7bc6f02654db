// The inverse trigonometric functions.
import type { double } from "../../primitives";
import { isNegative } from "../floatBits";
import { head, highWord, polynomial } from "./words";

/** What `Math.PI / 2` lacks. */
const HALF_PI_LOW = 6.123233995736766e-17;

const NUMERATOR = [
  0.16666666666666666, -0.3255658186224009, 0.20121253213486293, -0.04005553450067941, 0.0007915349942898145,
  3.479331075960212e-5,
];
const DENOMINATOR = [1, -2.403394911734414, 2.0209457602335057, -0.6882839716054533, 0.07703815055590194];
const EVEN_TERMS = [
  0.3333333333333293, 0.14285714272503466, 0.09090887133436507, 0.06661073137387531, 0.049768779946159324,
  0.016285820115365782,
];
const ODD_TERMS = [
  -0.19999999999876483, -0.11111110405462356, -0.0769187620504483, -0.058335701337905735, -0.036531572744216916,
];

/** asin(x) / x - 1, from the square of an x of at most 0.5. */
function arcsineExcess(square: double): double {
  return (square * polynomial(square, NUMERATOR)) / polynomial(square, DENOMINATOR);
}

/** What the head of a square root lacks. */
function rootTail(square: double, root: double): double {
  return (square - head(root) * head(root)) / (root + head(root));
}

/** From 0.5 on, this is pi / 2 - 2 asin(sqrt((1 - x) / 2)). */
export function asin(x: double): double {
  const word = highWord(x);
  if (word < 0x3fe00000) return word < 0x3e400000 ? x : x + x * arcsineExcess(x * x);
  const square = (1 - Math.abs(x)) * 0.5;
  const [root, excess] = [Math.sqrt(square), arcsineExcess(square)];
  if (word >= 0x3fef3333) return Math.sign(x) * (Math.PI / 2 - (2 * (root + root * excess) - HALF_PI_LOW));
  const small = 2 * root * excess - (HALF_PI_LOW - 2 * rootTail(square, root));
  return Math.sign(x) * (Math.PI / 4 - (small - (Math.PI / 4 - 2 * head(root))));
}

export function acos(x: double): double {
  if (x === 1) return 0;
  if (Math.abs(x) < 0.5) return Math.PI / 2 - (x - (HALF_PI_LOW - x * arcsineExcess(x * x)));
  const square = (1 - Math.abs(x)) * 0.5;
  const [root, excess] = [Math.sqrt(square), arcsineExcess(square)];
  if (x < 0) return Math.PI - 2 * (root + (excess * root - HALF_PI_LOW));
  return 2 * (head(root) + (excess * root + rootTail(square, root)));
}

/** t - atan(t). */
function arctangentDeficit(t: double): double {
  const square = t * t;
  const fourth = square * square;
  return t * (square * polynomial(fourth, EVEN_TERMS) + fourth * polynomial(fourth, ODD_TERMS));
}

/** The arc of 0.5, 1, 1.5 or infinity in two parts, and the tangent of what the arc of `size` has more. */
function nearestArc(size: double): [high: double, low: double, tangent: double] {
  if (size < 11 / 16) return [0.4636476090008061, 2.2698777452961687e-17, (2 * size - 1) / (2 + size)];
  if (size < 19 / 16) return [Math.PI / 4, HALF_PI_LOW / 2, (size - 1) / (size + 1)];
  if (size < 39 / 16) return [0.982793723247329, 1.3903311031230998e-17, (size - 1.5) / (1 + 1.5 * size)];
  return [Math.PI / 2, HALF_PI_LOW, -1 / size];
}

export function atan(x: double): double {
  if (Math.abs(x) < 7 / 16) return highWord(x) < 0x3e200000 ? x : x - arctangentDeficit(x);
  const [high, low, tangent] = nearestArc(Math.abs(x));
  return Math.sign(x) * (high - (arctangentDeficit(tangent) - low - tangent));
}

/** The angle of a point above the axis. */
function upperAngle(y: double, x: double): double {
  if (y === 0) return isNegative(x) ? Math.PI : 0;
  if (y === Infinity && Math.abs(x) === Infinity) return (x < 0 ? 3 : 1) * (Math.PI / 4);
  if (x === 0 || y === Infinity) return Math.PI / 2;
  const gap = (highWord(y) - highWord(x)) >> 20;
  const angle = gap > 60 ? Math.PI / 2 : x < 0 && gap < -60 ? 0 : atan(Math.abs(y / x));
  return x > 0 ? angle : Math.PI - (angle - 2 * HALF_PI_LOW);
}

export function atan2(y: double, x: double): double {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  return (isNegative(y) ? -1 : 1) * upperAngle(Math.abs(y), x);
}
