// The syntax tree of Java. The parser fills the readonly fields, and attribution the others.
import type { Declaration } from "./declarations";
import type { Expression, Pattern, TypeNode } from "./expressions";
import type { Statement, StatementPart } from "./statements";

export type * from "./declarations";
export type * from "./expressions";
export type * from "./statements";

export type Node = Declaration | Statement | StatementPart | Expression | Pattern | TypeNode;

/** Offsets into `CompilationUnit.text`, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface NodeBase extends Span {
  /** Undefined for the compilation unit alone. */
  parent: Node;
}

export interface Comment extends Span {
  readonly style: "line" | "block" | "doc";
  /** With its delimiters, as written. */
  readonly text: string;
}
