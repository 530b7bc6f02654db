export const LAST_CODE_POINT = 0x10ffff;

/** A number for every code point, stored as runs of equal numbers. */
export interface RunTable {
  readonly values: readonly number[];
  /** For each run its length, then its index in `values`. Each is in base 32, and ends at a digit from "]" up. */
  readonly runs: readonly string[];
}

const INNER_ZERO = 48;
const FINAL_ZERO = 93;

function readNumbers(text: string): number[] {
  const numbers: number[] = [];
  let pending = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= FINAL_ZERO) numbers.push(pending + unit - FINAL_ZERO);
    pending = unit >= FINAL_ZERO ? 0 : (pending + unit - INNER_ZERO) * 32;
  }
  return numbers;
}

/** Decodes a table into a binary search over its runs. */
function searchOver({ values, runs }: RunTable): (codePoint: number) => number {
  const numbers = readNumbers(runs.join(""));
  const ends = new Int32Array(numbers.length / 2);
  ends.forEach((_, run) => (ends[run] = (ends[run - 1] ?? 0) + numbers[2 * run]));
  return (codePoint) => {
    let low = 0;
    let high = ends.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (codePoint < ends[middle]) high = middle;
      else low = middle + 1;
    }
    return values[numbers[2 * low + 1]];
  };
}

/**
 * Looks code points up in a table, which is decoded on first use. Latin-1 needs no search.
 * A number that is no code point gets the answer of the last one, which is unassigned.
 */
export function lookupIn(table: RunTable): (codePoint: number) => number {
  let search: (codePoint: number) => number;
  let latin1: Int32Array | undefined;
  return (codePoint) => {
    if (!latin1) {
      search = searchOver(table);
      latin1 = Int32Array.from({ length: 256 }, (_, unit) => search(unit));
    }
    return codePoint >>> 0 < 256 ? latin1[codePoint] : search(codePoint >>> 0);
  };
}
