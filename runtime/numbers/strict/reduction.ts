// Takes the nearest multiple of pi / 2 from an angle.
import type { double } from "../../primitives";
import { powerOfTwo } from "../floatBits";
import { decompose, highWord } from "./words";

/** The number of quarter turns, and what is left as the sum of two doubles. */
export type Reduced = readonly [turns: number, high: double, low: double];

/** The bits of 2 / pi, in hexadecimal. */
const TWO_OVER_PI =
  "a2f9836e4e441529fc2757d1f534ddc0db6295993c439041fe5163abdebbc561b7246e3a424dd2e006492eea09d1921cfe1deb" +
  "1cb129a73ee88235f52ebb4484e99c7026b45f7e413991d639835339f49c845f8bbdf9283b1ff897ffde05980fef2f118b5a0a" +
  "6d1f6d367ecf27cb09b74f463f669e5fea2d7527bac7ebe5f17b3d0739f78a5292ea6bfb5fb11f8d5d0856033046fc7b6babf0" +
  "cfbc209af4361da9e391615ee61b086599855f14a068408dffd8804d73273106061556ca73a8c960e27bc08c6b";

/** pi / 2 in pieces of 33 bits, each with all that follows it. */
const PIECES = [
  [1.5707963267341256, 6.077100506506192e-11],
  [6.077100506303966e-11, 2.0222662487959506e-21],
  [2.0222662487111665e-21, 8.4784276603689e-32],
];

/** pi / 2 in pieces of 24 bits. */
const SHORT_PIECES = [
  1.570796251296997, 7.549789415861596e-8, 5.390302529957765e-15, 3.282003415807913e-22, 1.270655753080676e-29,
];

function pairOf(turns: number, rest: double, tail: double): Reduced {
  const high = rest - tail;
  return [turns, high, rest - high - tail];
}

/** Cody and Waite's method: a further piece is used only if the ones before have cancelled too many bits. */
function reduceMedium(angle: double): Reduced {
  const word = highWord(angle);
  const turns = word < 0x4002d97c ? 1 : Math.trunc(angle * (2 / Math.PI) + 0.5);
  let rest = angle - turns * PIECES[0][0];
  let tail = turns * PIECES[0][1];
  if (turns < 32 && word !== highWord(turns * (Math.PI / 2))) return pairOf(turns, rest, tail);
  if (turns === 1) return pairOf(1, rest - PIECES[1][0], PIECES[1][1]);
  for (const [index, spare] of [16, 49].entries()) {
    if ((word >> 20) - (highWord(rest - tail) >> 20) <= spare) break;
    const [piece, remainder] = PIECES[index + 1];
    const before = rest;
    rest -= turns * piece;
    tail = turns * remainder - (before - rest - turns * piece);
  }
  return pairOf(turns, rest, tail);
}

/** The digits in base 2 ** 24, the greatest first. */
function digitsOf(value: bigint): bigint[] {
  return value === 0n ? [] : [...digitsOf(value >> 24n), value & 0xffffffn];
}

/** A long multiplication by 2 / pi in base 2 ** 24, of which only the columns from `first` to `last` are summed. */
function columnsOf(digits: bigint[], first: number, last: number): bigint {
  const digitAt = (index: number): bigint =>
    index < 0 ? 0n : BigInt(`0x${TWO_OVER_PI.slice(6 * index, 6 * index + 6)}`);
  let sum = 0n;
  for (let column = first; column <= last; column++)
    sum = digits.reduce((total, digit, index) => total + digit * digitAt(column - index), sum << 24n);
  return sum;
}

function timesHalfPi(fraction: bigint, bits: number): [high: double, low: double] {
  const parts = digitsOf(fraction).map(
    (digit, index, all) => Number(digit) * powerOfTwo(24 * (all.length - 1 - index) - bits),
  );
  const terms = parts.map((_, column) =>
    SHORT_PIECES.reduce((sum, piece, index) => sum + piece * (parts[column - index] ?? 0), 0),
  );
  const high = terms.reduceRight((sum, term) => sum + term);
  return [high, terms.slice(1).reduce((sum, term) => sum + term, terms[0] - high)];
}

/** Payne and Hanek's method. Columns before the first hold whole turns, and more are added until 96 bits are left. */
function reduceLarge(angle: double): Reduced {
  const [mantissa, exponent] = decompose(angle);
  const digits = digitsOf(BigInt(mantissa * powerOfTwo(71)));
  const first = Math.max(Math.trunc((exponent - 26) / 24), 0);
  for (let last = first + 4; ;) {
    const bits = 24 * (last + 1) - (exponent - 23);
    const product = columnsOf(digits, first, last);
    const fraction = BigInt.asIntN(bits, product);
    const size = fraction < 0n ? -fraction : fraction;
    const missing = 5 - digitsOf(size).length;
    last += missing;
    if (missing > 0) continue;
    const [high, low] = timesHalfPi(size, bits);
    const turns = Number(((product - fraction) >> BigInt(bits)) & 3n);
    return fraction < 0n ? [turns, -high, -low] : [turns, high, low];
  }
}

/** For a finite angle of more than pi / 4. */
export function reduce(angle: double): Reduced {
  const [turns, high, low] = (highWord(angle) <= 0x413921fb ? reduceMedium : reduceLarge)(Math.abs(angle));
  return angle < 0 ? [-turns, -high, -low] : [turns, high, low];
}
