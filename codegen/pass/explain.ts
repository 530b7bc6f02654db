import { ts } from "ts-morph";
import type { LowerOptions } from "./api";
import { textOf } from "./edits/code";
import { Names } from "./edits/names";
import type { Job } from "./lowerFile";
import { settle } from "./rules/primitiveConversion";
import type { Value } from "./rules/value";
import { Visitor } from "./sites/visitor";
import { isVariable, typeOfVariable } from "./types/declarations";
import type { JavaType } from "./types/javaType";
import { describe } from "./types/structure";
import type { Typer } from "./types/typer";

/** What the pass makes of one expression, or of one declared name. */
export interface Explanation {
  readonly start: number;
  readonly end: number;
  /** Its type, as a diagnostic names it. */
  readonly javaType: string;
  /** Whether that is one of Java's primitives, boxes or `Object`, of which TypeScript's own view says too little. */
  readonly isJava: boolean;
  /** What it becomes, with the conversion for its place. Missing where it stays as it is. */
  readonly lowered?: string;
}

/** Lowers the whole file, since ranges and names come from all of it, and keeps what one node became. */
class Watcher extends Visitor {
  watched: ts.Node | undefined;
  seen: Value | undefined;

  override into(node: ts.Expression, slot: JavaType | undefined): Value {
    const value = super.into(node, slot);
    if (node === this.watched) this.seen = value;
    return value;
  }

  protected override applyRule(node: ts.Expression, slot?: JavaType): Value {
    const value = super.applyRule(node, slot);
    if (node === this.watched) this.seen = value;
    return value;
  }
}

/** Explains the innermost expression at `offset`. An operator stands for its operation, and `as` for its cast. */
export function explain(job: Job, offset: number, typer: Typer, options: LowerOptions): Explanation | undefined {
  const { file } = job;
  const node = subjectAt(file, offset);
  if (!node) return undefined;
  const watcher = new Watcher(file, typer, options, new Names(file, job.javaImports));
  const { parent } = node;
  const isDeclaredName = isVariable(parent) && parent.name === node;
  try {
    const type = isDeclaredName ? typeOfVariable(typer, parent) : typer.typeOf(node);
    watcher.watched = node;
    if (!isDeclaredName) watcher.children(file);
    const text = watcher.seen && textOf(settle(watcher, watcher.seen).code, file.text);
    return {
      ...watcher.span(node),
      javaType: describe(typer, type),
      isJava: ["primitive", "box", "reference"].includes(type.kind),
      lowered: text === node.getText(file) ? undefined : text,
    };
  } finally {
    typer.forgetExpressions();
  }
}

function subjectAt(file: ts.SourceFile, offset: number): ts.Expression | undefined {
  const holds = (node: ts.Node): ts.Node | false => node.getStart(file) <= offset && offset < node.end && node;
  let node: ts.Node = file;
  for (let child; (child = ts.forEachChild(node, holds)) && !ts.isTypeNode(child);) node = child;
  if (node === file) return undefined;
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return parent;
  if (ts.isBinaryExpression(parent) && parent.operatorToken === node) return parent;
  if (ts.isConditionalExpression(parent) && !ts.isExpression(node)) return parent;
  const isOtherName = (parent as ts.NamedDeclaration).name === node && !isVariable(parent);
  const isImported = ts.findAncestor(node, ts.isImportDeclaration) !== undefined;
  return ts.isExpression(node) && !ts.isFunctionLike(node) && !isOtherName && !isImported ? node : undefined;
}
