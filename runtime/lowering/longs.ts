// V8 turns a bigint into machine words cheaply only through a BigInt64Array, so these go through one.
import type { int, long } from "../primitives";

const word = /* @__PURE__ */ BigInt64Array.of(1n);
const halves = /* @__PURE__ */ (() => new Int32Array(word.buffer))();
/** Where each half lies depends on the machine's byte order. */
const LOW = /* @__PURE__ */ halves.indexOf(1);
const HIGH = /* @__PURE__ */ halves.indexOf(0);
const POWERS = /* @__PURE__ */ BigInt64Array.from({ length: 64 }, (_, count) => 1n << BigInt(count));

/** JLS 5.1.3: `(int) value`, the low 32 bits. */
export function longToInt(value: bigint): int {
  word[0] = value;
  return halves[LOW];
}

/** The decimal digits. One that fits an int is printed as a number, which V8 does faster. */
export function longToDecimal(value: long): string {
  const low = longToInt(value);
  return halves[HIGH] === low >> 31 ? `${low}` : `${value}`;
}

/** JLS 15.19: `1L << count`. Multiplying by it shifts left. */
export function powerOfTwo(count: number): long {
  return POWERS[count & 63];
}

/** JLS 15.19: `value >> count`. */
export function shiftRight(value: bigint, count: number): long {
  word[0] = value;
  return shiftWordRight(count, halves[HIGH] >> 31);
}

/** JLS 15.19: `value >>> count`. */
export function shiftRightUnsigned(value: bigint, count: number): long {
  word[0] = value;
  return shiftWordRight(count, 0);
}

/** Shifts the bits of `fill` in from the left. */
function shiftWordRight(count: number, fill: number): long {
  const low = count & 32 ? halves[HIGH] : halves[LOW];
  const high = count & 32 ? fill : halves[HIGH];
  // `<< 1 << ~count` shifts by 32 - count, and by all 32 bits when the count is 0.
  halves[LOW] = (low >>> count) | ((high << 1) << ~count);
  halves[HIGH] = (high >>> count) | ((fill << 1) << ~count);
  return word[0];
}

/** JLS 5.1.2: `(double) value`. */
export function longToDouble(value: long): number {
  const low = longToInt(value);
  return halves[HIGH] === low >> 31 ? low : halves[HIGH] * 2 ** 32 + (low >>> 0);
}
