// Bit operations on an int, which Long applies to each half.
import type { int } from "../primitives";

export function bitCount(value: int): int {
  const pairs = value - ((value >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function trailingZeros(value: int): int {
  return 32 - Math.clz32(~value & (value - 1));
}

/** Swaps each group of bits that `mask` selects with the group `width` bits above it. */
function swapGroups(value: int, mask: int, width: int): int {
  return ((value & mask) << width) | ((value >>> width) & mask);
}

export function reverseBytes(value: int): int {
  return swapGroups(swapGroups(value, 0xffff, 16), 0x00ff00ff, 8);
}

export function reverseBits(value: int): int {
  return swapGroups(swapGroups(swapGroups(reverseBytes(value), 0x0f0f0f0f, 4), 0x33333333, 2), 0x55555555, 1);
}

/** Moves the bits that `mask` selects together at the low end. */
export function compress(value: int, mask: int): int {
  let result = 0;
  for (let rest = mask, bit = 1; rest !== 0; rest &= rest - 1, bit <<= 1) if (value & rest & -rest) result |= bit;
  return result;
}

/** Moves the low bits apart, to the places that `mask` selects. */
export function expand(value: int, mask: int): int {
  let result = 0;
  for (let rest = mask, bit = 1; rest !== 0; rest &= rest - 1, bit <<= 1) if (value & bit) result |= rest & -rest;
  return result;
}
