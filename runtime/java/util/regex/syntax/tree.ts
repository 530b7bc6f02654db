import type { CharSet, Folding } from "./CharSet";

/** The count of a repetition that has no limit. */
export const MANY = 0x7fffffff;

export type Anchor =
  "start" | "end" | "lineStart" | "lineEnd" | "lastLineEnd" | "wordBoundary" | "noWordBoundary" | "previousMatchEnd";

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly mode: "greedy" | "lazy" | "possessive";
}

export interface Group {
  readonly kind: "group";
  readonly body: Node;
  /** 0 if it does not capture. */
  readonly index: number;
}

export interface Lookaround {
  readonly kind: "lookahead" | "lookbehind";
  readonly body: Node;
  readonly isNegative: boolean;
  /** Whether a lookbehind steps back by code points. The JVM's does if the rest of the pattern has surrogates. */
  readonly countsPairs: boolean;
}

export type Node =
  | { readonly kind: "set"; readonly set: CharSet; readonly isDot?: boolean }
  | { readonly kind: "text"; readonly codePoints: readonly number[]; readonly folding: Folding }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Node[] }
  | { readonly kind: "anchor"; readonly anchor: Anchor; readonly flags: number }
  | { readonly kind: "reference"; readonly index: number; readonly folding: Folding }
  | { readonly kind: "lineBreak" | "grapheme" }
  | { readonly kind: "atomic"; readonly body: Node }
  | Group
  | Lookaround
  | Repeat;

/** Whether the node or one inside it passes the test. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  if (test(node)) return true;
  return "parts" in node
    ? node.parts.some((part) => contains(part, test))
    : "body" in node && contains(node.body, test);
}

export function isOptional({ min, max }: Repeat): boolean {
  return min === 0 && max === 1;
}

/** Such as `x*` and `[a-z]+`. */
export function isGreedyRun({ body, max, mode }: Repeat): boolean {
  return body.kind === "set" && max === MANY && mode === "greedy";
}
