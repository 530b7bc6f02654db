import type { Expression } from "./tree";

const LEVELS = [
  ",",
  "=",
  "?:",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "=== !==",
  "< > <= >= instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
];
const OPERATORS = new Map(LEVELS.flatMap((level, rank) => level.split(" ").map((operator) => [operator, rank])));

export const ASSIGNMENT = OPERATORS.get("=")!;
export const CONDITIONAL = OPERATORS.get("?:")!;
export const UNARY = LEVELS.length;
export const PRIMARY = UNARY + 1;

export function precedenceOf(node: Expression): number {
  switch (node.kind) {
    case "binary":
      return OPERATORS.get(node.operator) ?? ASSIGNMENT;
    case "arrow":
      return ASSIGNMENT;
    // `as` binds like `<`, which few readers know, so as an operand it is always in parentheses.
    case "as":
    case "conditional":
      return CONDITIONAL;
    case "prefix":
    case "postfix":
      return UNARY;
    default:
      return PRIMARY;
  }
}

/** The part whose text comes first, or undefined if that is a parenthesis which the printer adds. */
export function leftmost(node: Expression): Expression | undefined {
  for (;;) {
    const first = firstPart(node);
    if (!first) return node;
    if (precedenceOf(first) < precedenceOf(node)) return undefined;
    node = first;
  }
}

function firstPart(node: Expression): Expression | undefined {
  switch (node.kind) {
    case "binary":
      return node.left;
    case "member":
    case "index":
      return node.object;
    case "call":
      return node.callee;
    case "postfix":
      return node.operand;
    case "conditional":
      return node.test;
    case "as":
      return node.value;
    default:
      return undefined;
  }
}
