/** Code points from the first to the second, inclusive. */
export type Range = readonly [number, number];

/** Each two characters are the ends of a range, in rising order. */
const namedSets: Readonly<Record<string, string>> = {
  d: "09",
  s: "\t\r  ",
  w: "09AZ__az",
  h: "\t\t  \xa0\xa0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000",
  v: "\n\r\x85\x85\u2028\u2029",
  Lower: "az",
  Upper: "AZ",
  ASCII: "\0\x7f",
  Alpha: "AZaz",
  Digit: "09",
  Alnum: "09AZaz",
  Punct: "!/:@[`{~",
  Graph: "!~",
  Print: " ~",
  Blank: "\t\t  ",
  Cntrl: "\0\x1f\x7f\x7f",
  XDigit: "09AFaf",
  Space: "\t\r  ",
};

function complement(ranges: Range[]): Range[] {
  const starts = [0, ...ranges.map(([, last]) => last + 1)];
  const gaps = starts.map((start, i): Range => [start, i < ranges.length ? ranges[i][0] - 1 : 0x10ffff]);
  return gaps.filter(([first, last]) => first <= last);
}

/** The inside of a JavaScript character class that holds these ranges. */
export function classBody(ranges: Range[]): string {
  return ranges.map(([first, last]) => `\\u{${first.toString(16)}}-\\u{${last.toString(16)}}`).join("");
}

/** The class body for a shorthand's letter (`d`) or a POSIX name (`Alpha`). */
export function namedSet(name: string, negated: boolean): string | undefined {
  if (!Object.hasOwn(namedSets, name)) return undefined;
  const ranges = namedSets[name].match(/../gs)?.map((ends): Range => [ends.charCodeAt(0), ends.charCodeAt(1)]) ?? [];
  return classBody(negated ? complement(ranges) : ranges);
}

/** The class body for a Unicode general category (`Lu`, `IsL`). */
export function generalCategory(name: string, negated: boolean): string | undefined {
  const category = /^(?:Is)?(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfo])$/.exec(name)?.[1];
  return category && `\\${negated ? "P" : "p"}{${category}}`;
}

/** The range and the other case of its letters: `(?i)` folds ASCII only. */
export function withBothCases(range: Range): Range[] {
  const [first, last] = range;
  const shifted = (a: number, by: number): Range => [Math.max(first, a) + by, Math.min(last, a + 25) + by];
  return [range, shifted(0x41, 32), shifted(0x61, -32)].filter(([from, to]) => from <= to);
}
