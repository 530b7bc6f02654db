// Scans ahead without making nodes, where the grammar needs more than a token to choose.
import { PRIMITIVES } from "../types/types";
import type { Cursor } from "./cursor";

const PRIMITIVE_NAMES = new Set(Object.keys(PRIMITIVES));
const IN_TYPE_ARGUMENTS = new Set(["<name>", ".", ",", "?", "extends", "super", "[", "]", ...PRIMITIVE_NAMES]);
const STARTS_OPERAND = new Set([
  ..."<name> <number> <char> <string> <textBlock> ( ! ~ this super new switch true false null void".split(" "),
  ...PRIMITIVE_NAMES,
]);

export function isPrimitiveName(kind: string): boolean {
  return PRIMITIVE_NAMES.has(kind);
}

export function afterAnnotations(cursor: Cursor, index: number): number {
  while (cursor.kindAt(index) === "@" && cursor.kindAt(index + 1) === "<name>") {
    for (index += 2; cursor.kindAt(index) === "." && cursor.kindAt(index + 1) === "<name>";) index += 2;
    if (cursor.kindAt(index) === "(") index = cursor.closing(index) + 1;
  }
  return index;
}

function afterTypeArguments(cursor: Cursor, index: number): number {
  for (let depth = 0; ; index = afterAnnotations(cursor, index + 1)) {
    const kind = cursor.kindAt(index);
    if (kind === "<") depth++;
    else if (kind !== ">" && !IN_TYPE_ARGUMENTS.has(kind)) return -1;
    else if (kind === ">" && --depth === 0) return index + 1;
  }
}

/** The index after a type that begins at `index`, or -1 if none does. */
export function afterType(cursor: Cursor, index: number): number {
  index = afterAnnotations(cursor, index);
  if (isPrimitiveName(cursor.kindAt(index))) index++;
  else {
    if (cursor.kindAt(index) !== "<name>") return -1;
    for (;;) {
      if (cursor.kindAt(++index) === "<" && (index = afterTypeArguments(cursor, index)) < 0) return -1;
      if (cursor.kindAt(index) !== ".") break;
      const next = afterAnnotations(cursor, index + 1);
      if (cursor.kindAt(next) !== "<name>") break;
      index = next;
    }
  }
  for (;;) {
    const next = afterAnnotations(cursor, index);
    if (cursor.kindAt(next) !== "[" || cursor.kindAt(next + 1) !== "]") return index;
    index = next + 2;
  }
}

/** The kind of the token after a type that begins here, if one does. */
export function kindAfterType(cursor: Cursor): string | undefined {
  const end = afterType(cursor, cursor.index);
  return end < 0 ? undefined : cursor.kindAt(end);
}

export function startsVariable(cursor: Cursor): boolean {
  return cursor.is("final") || cursor.is("@") || kindAfterType(cursor) === "<name>";
}

/** JLS 15.16: after a reference type in parentheses, `+` and `-` are binary. */
export function startsCast(cursor: Cursor): boolean {
  const first = afterAnnotations(cursor, cursor.index + 1);
  let end = afterType(cursor, first);
  while (end >= 0 && cursor.kindAt(end) === "&") end = afterType(cursor, end + 1);
  if (end < 0 || cursor.kindAt(end) !== ")") return false;
  return isPrimitiveName(cursor.kindAt(first)) || STARTS_OPERAND.has(cursor.kindAt(end + 1));
}

export function startsLambda(cursor: Cursor): boolean {
  if (cursor.is("<name>")) return cursor.is("->", 1);
  return cursor.is("(") && cursor.kindAt(cursor.closing(cursor.index) + 1) === "->";
}

/** In a case label, where `a.b(` begins a record pattern. */
export function startsPattern(cursor: Cursor): boolean {
  return startsVariable(cursor) || kindAfterType(cursor) === "(";
}

/** Whether a type that cannot be read as an expression begins here: `List<T>::new`, `int[].class`. */
export function startsTypeOperand(cursor: Cursor): boolean {
  const end = afterType(cursor, cursor.index);
  if (end < 0 || !(cursor.kindAt(end) === "::" || cursor.kindAt(end + 1) === "class")) return false;
  for (let index = cursor.index; index < end; index++) {
    if (cursor.kindAt(index) === "<" || cursor.kindAt(index) === "[") return true;
  }
  return false;
}
