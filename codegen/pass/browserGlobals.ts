import { runInNewContext } from "node:vm";
import type { ts } from "ts-morph";
import { factsOf } from "./syntax/fileFacts";

/** A file with this text brings the DOM's declarations into a program. */
export const DOM_REFERENCE = '/// <reference lib="dom" />\n/// <reference lib="dom.iterable" />\n';

/** Types of the language's library that have no value. A missing one only costs time. */
const UTILITY_TYPES =
  "const ArrayLike AsyncGenerator Generator Iterable IterableIterator InstanceType Iterator Partial Readonly ReadonlyArray Record";

let languageGlobals: ReadonlySet<string> | undefined;

/**
 * Whether a file uses a global that the language does not define, such as `TextEncoder`. The DOM's
 * declarations take longer to read than most projects, so they are loaded only then. `console` takes anything.
 */
export function mayUseBrowserGlobals(file: ts.SourceFile): boolean {
  languageGlobals ??= new Set([
    ...runInNewContext("Object.getOwnPropertyNames(globalThis)"),
    ...UTILITY_TYPES.split(" "),
  ]);
  return factsOf(file).freeNames.some((name) => !languageGlobals!.has(name) || name === "globalThis");
}
