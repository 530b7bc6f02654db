import type { int } from "../../../primitives";
import type { JavaArray } from "../../lang/arrayTypes";
import { nonNull } from "../../lang/nonNull";
import { type ComparatorLike, orderOf } from "../comparators";
import { checkRange, elementsOf } from "./elements";

/** Two arrays to be compared, already cut to their ranges. */
export interface Operands {
  readonly a: JavaArray;
  readonly b: JavaArray;
  readonly equal: (left: unknown, right: unknown) => boolean;
  /** The caller's comparator, if one was given. */
  readonly order?: (left: unknown, right: unknown) => int;
}

function rangeOf([array, from, to]: unknown[]): JavaArray {
  const whole = nonNull(array) as JavaArray;
  const range = [from, to] as [int, int];
  checkRange(whole, ...range);
  return Array.isArray(whole) ? whole.slice(...range) : whole.subarray(...range);
}

/** Whether the arguments are `(a, b)` and not `(a, from, to, b, from, to)`. A comparator may follow either. */
export function isWhole(args: unknown[]): boolean {
  if (args.length % 2 === 1) nonNull(args.at(-1));
  return args.length < 6;
}

export function operandsOf(args: unknown[]): Operands {
  const [a, b] = isWhole(args) ? (args.map(nonNull) as JavaArray[]) : [rangeOf(args), rangeOf(args.slice(3))];
  if (args.length % 2 === 0) return { a, b, equal: elementsOf(a).equal };
  const order = orderOf(args.at(-1) as ComparatorLike<unknown>);
  return { a, b, order, equal: (left, right) => left === right || order(left, right) === 0 };
}

/** The first index within both arrays at which they differ, or -1. */
export function firstDifference({ a, b, equal }: Operands): int {
  for (let i = 0; i < a.length && i < b.length; i++) if (!equal(a[i], b[i])) return i;
  return -1;
}
