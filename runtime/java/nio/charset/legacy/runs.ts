/**
 * Lists of numbers as text. Items stand between spaces, and each is a few numbers in base 36 between commas. The first
 * two give a run of keys: its distance from the end of the last run, and its length. A third is the first key's value,
 * from which the others count up.
 */
export function forEachInRuns(runs: string, action: (key: number, value: number) => void): void {
  let key = 0;
  for (const run of runs === "" ? [] : runs.split(" ")) {
    const [gap, length, first] = run.split(",").map((digits) => parseInt(digits, 36));
    key += gap;
    for (let i = 0; i < length; i++) action(key++, first + i);
  }
}

/** FNV-1a over 32-bit values. */
export function checksumOf(values: Int32Array): number {
  return values.reduce((hash, value) => Math.imul(hash ^ value, 0x1000193), 0x811c9dc5 | 0);
}
