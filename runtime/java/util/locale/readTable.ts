import { memoized } from "../memoized";

/** The entries of a generated table, which reads `key=value|key=value`. */
export const entriesOf: (table: string) => ReadonlyMap<string, string> = /* @__PURE__ */ memoized(
  (table) => new Map(table.split("|").map((entry) => entry.split(/=(.*)/, 2) as [string, string])),
);

/** Texts in English, and those that the root locale has instead. */
export type Texts = readonly [english: string, root: string];

export function builtInText([english, root]: Texts, key: string, isRoot: boolean): string | undefined {
  return ((isRoot ? entriesOf(root).get(key) : undefined) ?? entriesOf(english).get(key)) || undefined;
}
