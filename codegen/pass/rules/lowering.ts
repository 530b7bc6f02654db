import type { ts } from "ts-morph";
import type { Code, Span } from "../edits/code";
import type { Names } from "../edits/names";
import type { Preludes } from "../edits/preludes";
import type { LowerOptions, SiteKind } from "../api";
import type { FileFacts } from "../syntax/fileFacts";
import type { Dialect } from "../types/dialect";
import type { JavaType } from "../types/javaType";
import type { Typer } from "../types/typer";
import type { Range } from "./range";
import type { Value } from "./value";

/** A diagnostic's text. */
export interface Complaint {
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
  readonly severity?: "warning";
}

/** Decides what a child becomes: a value, code, or `undefined` to leave that to the visitor. */
export type ChildRule = (child: ts.Node) => Value | Code | undefined;

/** The public options, and those that only our own tools set. */
export interface PassOptions extends LowerOptions {
  /** Lower a file that has errors too, for a type check. What is refused stays as written, so it must never run. */
  readonly despiteErrors?: boolean;
  /** Every file is meant as Java, as if it had the comment that says so. */
  readonly meantAsJava?: boolean;
}

/** What a rule may use while one file is lowered. */
export interface Lowering {
  readonly file: ts.SourceFile;
  readonly typer: Typer;
  readonly options: PassOptions;
  readonly dialect: Dialect;
  readonly source: string;
  readonly facts: FileFacts;
  readonly names: Names;
  readonly preludes: Preludes;
  /** The ranges of variables that keep their value, and of loop counters inside their loop. */
  readonly ranges: Map<ts.Declaration, Range>;
  /** For a loop counter inside its loop: the array whose length, or the variable whose value, it stays below. */
  readonly counterBounds: Map<ts.Declaration, ts.Declaration>;
  /** What has had its one diagnostic. */
  readonly doubted: Set<ts.Node>;
  readonly words: {
    /** How many accesses of a function go through a view so far. */
    readonly uses: Map<ts.Node, number>;
    /** For the loops asked about so far: whether they read a word through a view. */
    readonly readIn: Map<ts.Node, boolean>;
  };

  /** Lowers an expression, perhaps unsettled. A literal or a `?:` shapes itself after `slot`. */
  value(node: ts.Expression, slot?: JavaType): Value;
  /** Lowers an expression, converted for a slot and settled. */
  into(node: ts.Expression, slot: JavaType | undefined): Value;
  /** A node with its children lowered. */
  children(node: ts.Node, rule?: ChildRule): Code;
  /** The expression `node` with its children lowered, as a value of its Java type. */
  rebuilt(node: ts.Expression, rule?: ChildRule, type?: JavaType): Value;
  span(node: ts.Node): Span;
  count(kind: SiteKind): void;
  report(node: ts.Node, complaint: Complaint): void;
}

/** A rule for one child alone. */
export function only(target: ts.Node | undefined, lower: () => Value | Code): ChildRule {
  return (child) => (child === target ? lower() : undefined);
}

/** A rule for both operands of a binary expression. */
export function bothSides(node: ts.BinaryExpression, lower: (side: ts.Expression) => Value): ChildRule {
  return (child) => (child === node.operatorToken ? undefined : lower(child as ts.Expression));
}
