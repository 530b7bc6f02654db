// A bigint as bits and bytes. The engine converts to and from hexadecimal in linear time, so that is the way in.
import { bitCount } from "../../numbers/intBits";
import type { int } from "../../primitives";
import { ArithmeticException } from "../lang/exceptions";

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: bigint): int {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** The bits of the shortest two's complement, without the sign bit. */
export function bitLength(value: bigint): int {
  const bits = value < 0n ? ~value : value;
  if (bits <= 0xffffffffn) return 32 - Math.clz32(Number(bits));
  const hex = bits.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0], 16));
}

export function lowestSetBit(value: bigint): int {
  return value === 0n ? -1 : bitLength((value & -value) - 1n);
}

/** Folds the 32-bit words of a value that is not negative, from the highest. */
function foldWords(magnitude: bigint, step: (result: int, word: int) => int): int {
  const hex = magnitude.toString(16);
  let result = 0;
  for (let end = hex.length % 8 || 8; end <= hex.length; end += 8) {
    result = step(result, parseInt(hex.substring(end - 8, end), 16) | 0);
  }
  return result;
}

/** The number of bits that differ from the sign bit. */
export function countBits(value: bigint): int {
  return foldWords(value < 0n ? ~value : value, (count, word) => count + bitCount(word));
}

export function hashOf(value: bigint): int {
  const hash = foldWords(abs(value), (sum, word) => (Math.imul(sum, 31) + word) | 0);
  return value < 0n ? -hash | 0 : hash;
}

/** The bytes as an unsigned number, highest first. */
export function fromBytes(bytes: Int8Array): bigint {
  let hex = "0x0";
  for (const byte of bytes) hex += ((byte & 0xff) | 0x100).toString(16).slice(1);
  return BigInt(hex);
}

/** The shortest two's complement, highest byte first. */
export function toBytes(value: bigint): Int8Array {
  const bytes = new Int8Array((bitLength(value) >> 3) + 1);
  const unsigned = BigInt.asUintN(bytes.length * 8, value);
  const hex = unsigned.toString(16).padStart(bytes.length * 2, "0");
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

export function tooLarge(): never {
  throw new ArithmeticException("BigInteger would overflow supported range");
}

export function shiftLeft(value: bigint, count: number): bigint {
  try {
    return value << BigInt(count);
  } catch {
    return tooLarge();
  }
}

export function power(base: bigint, exponent: number): bigint {
  // The engine would work for minutes before it found out.
  if (exponent > 1000 && (bitLength(abs(base)) - 1) * exponent >= 2 ** 30) tooLarge();
  try {
    return base ** BigInt(exponent);
  } catch {
    return tooLarge();
  }
}
