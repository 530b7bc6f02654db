import { lowerCaseOf, upperCaseOf } from "../../../../unicode/properties";

/** A set of code points. */
export interface CharSet {
  readonly has: (codePoint: number) => boolean;
  /** Among these are all the code points at which `has` changes. Unknown for a set that comes from Unicode's tables. */
  readonly edges?: readonly number[];
  /** Whether the JVM reads single units for it. A pattern with any other set but `.` is not tried within a surrogate pair. */
  readonly isBmp?: boolean;
}

/** Which letters count as the same: none, the two cases of an ASCII letter, or those of any. */
export type Folding = "none" | "ascii" | "unicode";

export function isOneUnit(codePoint: number): boolean {
  return codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0xffff);
}

export function fold(codePoint: number, folding: Folding): number {
  if (folding === "unicode") return lowerCaseOf(upperCaseOf(codePoint));
  return folding === "ascii" && codePoint >= 65 && codePoint <= 90 ? codePoint + 32 : codePoint;
}

export function between(first: number, last: number): CharSet {
  const isBmp = last < 0xd800 || (first > 0xdfff && last <= 0xffff);
  return { has: (codePoint) => codePoint >= first && codePoint <= last, edges: [first, last + 1], isBmp };
}

function combined(sets: CharSet[], has: CharSet["has"]): CharSet {
  const edges = sets.every((set) => set.edges) ? sets.flatMap((set) => set.edges!) : undefined;
  return { has, edges, isBmp: sets.every((set) => set.isBmp) };
}

export function union(...sets: CharSet[]): CharSet {
  return sets.length === 1 ? sets[0] : combined(sets, (codePoint) => sets.some((set) => set.has(codePoint)));
}

export function intersection(a: CharSet, b: CharSet): CharSet {
  return combined([a, b], (codePoint) => a.has(codePoint) && b.has(codePoint));
}

export function complement(set: CharSet): CharSet {
  return { has: (codePoint) => !set.has(codePoint), edges: set.edges };
}

/** Each two characters are the ends of a range. */
export function ranges(ends: string): CharSet {
  return union(...ends.match(/../gs)!.map((pair) => between(pair.charCodeAt(0), pair.charCodeAt(1))));
}

export function foldedRange(first: number, last: number, folding: Folding): CharSet {
  const range = between(first, last);
  if (folding === "none") return range;
  if (folding === "unicode") {
    return { has: (c) => range.has(c) || range.has(upperCaseOf(c)) || range.has(fold(c, folding)) };
  }
  const shifted = (a: number, by: number): CharSet => between(Math.max(first, a) + by, Math.min(last, a + 25) + by);
  return { ...union(range, shifted(65, 32), shifted(97, -32)), isBmp: false };
}

export function single(codePoint: number, folding: Folding): CharSet {
  if (folding !== "unicode") return { ...foldedRange(codePoint, codePoint, folding), isBmp: isOneUnit(codePoint) };
  const folded = fold(codePoint, folding);
  if (folded === upperCaseOf(codePoint)) return between(codePoint, codePoint);
  return { has: (other) => other === folded || fold(other, folding) === folded };
}
