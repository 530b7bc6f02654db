// A package.json is the user's to edit too, so it is merged key by key.
import { isDeepStrictEqual } from "node:util";
import { isObject } from "./manifest";

/** The port only guesses these, so the user's word stands. */
const USERS_KEYS = ["name", "description", "license"];

export interface Merge {
  readonly value: unknown;
  /** The keys that both the user and the port changed, such as `"scripts" "test"`. */
  readonly conflicts: string[];
  /** The same, where the user's value stays. */
  readonly kept: string[];
}

export function mergeJson(last: unknown, present: unknown, wanted: unknown): Merge {
  const [conflicts, kept]: string[][] = [[], []];
  const merge = (before: unknown, mine: unknown, theirs: unknown, keys: readonly string[]): unknown => {
    if (isDeepStrictEqual(theirs, before) || isDeepStrictEqual(theirs, mine)) return mine;
    if (isDeepStrictEqual(mine, before)) return theirs;
    if (Array.isArray(mine) && [before, theirs].every((list) => list === undefined || Array.isArray(list))) {
      const [old, fresh] = [before, theirs].map((list) => (list ?? []) as unknown[]);
      const stays = mine.filter((item) => fresh.includes(item) || !old.includes(item));
      return [...stays, ...fresh.filter((item) => !old.includes(item) && !mine.includes(item))];
    }
    if (isObject(mine) && (theirs === undefined || isObject(theirs))) {
      const [old, fresh] = [isObject(before) ? before : {}, theirs ?? {}];
      const names = Object.keys({ ...mine, ...fresh });
      return Object.fromEntries(names.map((key) => [key, merge(old[key], mine[key], fresh[key], [...keys, key])]));
    }
    (keys.length === 1 && USERS_KEYS.includes(keys[0]) ? kept : conflicts).push(
      keys.map((key) => `"${key}"`).join(" "),
    );
    return mine;
  };
  return { value: merge(last, present, wanted, []), conflicts, kept };
}
