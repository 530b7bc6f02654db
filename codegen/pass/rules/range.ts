import type { Integral } from "../types/primitiveRules";

/** The least and the greatest value that integer code can give. It decides which coercions are needed. */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

function signed(bits: bigint): Range {
  return { min: -(1n << (bits - 1n)), max: (1n << (bits - 1n)) - 1n };
}

export const RANGES: Readonly<Record<Integral, Range>> = {
  byte: signed(8n),
  short: signed(16n),
  char: { min: 0n, max: 0xffffn },
  int: signed(32n),
  long: signed(64n),
};

export const UNSIGNED: Readonly<Record<"int" | "long", Range>> = {
  int: { min: 0n, max: (1n << 32n) - 1n },
  long: { min: 0n, max: (1n << 64n) - 1n },
};

/** Stands for the range of a host value: wider than any of Java's types. */
export const UNBOUNDED: Range = { min: -1n << 64n, max: 1n << 64n };

export const LENGTHS: Range = { min: 0n, max: RANGES.int.max };
export const EXACT_IN_FLOAT = signed(25n);
export const EXACT_IN_DOUBLE = signed(54n);

export function exactly(value: bigint): Range {
  return { min: value, max: value };
}

export function within(inner: Range, outer: Range): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

export function hasZero({ min, max }: Range): boolean {
  return min <= 0n && max >= 0n;
}

export function spanning(...values: bigint[]): Range {
  let min = values[0];
  let max = min;
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}

export function negated({ min, max }: Range): Range {
  return { min: -max, max: -min };
}

export function sum(a: Range, b: Range): Range {
  return { min: a.min + b.min, max: a.max + b.max };
}

export function product(a: Range, b: Range): Range {
  return spanning(a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max);
}

/** Of truncating division, by anything in `b` but zero. */
export function quotient(a: Range, b: Range): Range {
  const divisors = [b.min, b.max, -1n, 1n].filter((divisor) => divisor !== 0n && divisor >= b.min && divisor <= b.max);
  return divisors.length === 0 ? a : spanning(...divisors.flatMap((divisor) => [a.min / divisor, a.max / divisor]));
}

/** A remainder has the sign of the dividend, and is smaller than the divisor. */
export function remainder(a: Range, b: Range): Range {
  const limit = spanning(-b.min, b.max, 1n).max - 1n;
  return { min: a.min >= 0n ? 0n : spanning(a.min, -limit).max, max: a.max <= 0n ? 0n : spanning(a.max, limit).min };
}

/** Of `&`, `|` or `^`, none of which needs more bits than its wider operand. */
export function bitwise(isAnd: boolean, a: Range, b: Range): Range {
  if (isAnd && (a.min >= 0n || b.min >= 0n)) {
    return { min: 0n, max: a.min < 0n ? b.max : b.min < 0n ? a.max : spanning(a.max, b.max).min };
  }
  const { max } = spanning(a.max, b.max, ~a.min, ~b.min, 0n);
  const limit = 1n << BigInt(max.toString(2).length);
  return { min: a.min >= 0n && b.min >= 0n ? 0n : -limit, max: limit - 1n };
}

export function shiftedLeft(a: Range, count: Range): Range {
  return spanning(a.min << count.min, a.min << count.max, a.max << count.min, a.max << count.max);
}

export function shiftedRight(a: Range, count: Range): Range {
  return spanning(a.min >> count.min, a.min >> count.max, a.max >> count.min, a.max >> count.max);
}
