// The one place where the tree becomes text.
import type { CompilationUnit } from "../syntax/tree";
import { printExpression } from "./expressions";
import { type Mark, Output } from "./output";
import { printItems } from "./statements";
import type { Expression, Item } from "./tree";

export interface PrintedModule {
  readonly text: string;
  /** In the order of the text. */
  readonly marks: readonly Mark[];
}

export function printModule(items: readonly Item[], unit: CompilationUnit): PrintedModule {
  const out = new Output();
  out.unit = unit;
  printItems(out, items, 0);
  return { text: out.toString(), marks: out.marks };
}

export function expressionText(node: Expression): string {
  const out = new Output();
  printExpression(out, node);
  return out.toString().trimEnd();
}
