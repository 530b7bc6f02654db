import { ts } from "ts-morph";
import { isInStatementList } from "../../edits/preludes";
import { enclosingFunction } from "../../syntax/nodes";
import { typeOfVariable } from "../../types/declarations";
import { keepsValue, localOf, type Local } from "../effects";
import type { Lowering } from "../lowering";

/** A `byte[]` that one view can stand for throughout a loop. */
export interface ViewedArray {
  readonly local: Local;
  readonly loop: ts.Statement;
}

/** The array that all these accesses are to, if a view of it can be made before a loop around them. */
export function viewedArray(
  lowering: Lowering,
  accesses: readonly ts.ElementAccessExpression[],
): ViewedArray | undefined {
  const [first] = accesses;
  const local = byteArrayOf(lowering, first);
  if (!local || enclosingFunction(local) !== enclosingFunction(first)) return undefined;
  const loop = outermostLoop(first, local.end);
  return loop && accesses.every((access) => byteArrayOf(lowering, access) === local) ? { local, loop } : undefined;
}

/** The variable in `bytes[i]`, if it always holds the same `Int8Array`. */
export function byteArrayOf(lowering: Lowering, access: ts.ElementAccessExpression): Local | undefined {
  const local = access.questionDotToken ? undefined : localOf(lowering, access.expression);
  if (local?.getSourceFile() !== lowering.file || !keepsValue(lowering, local)) return undefined;
  const type = typeOfVariable(lowering.typer, local);
  return type.kind === "array" && type.typed === "byte" ? local : undefined;
}

/** The name of the array's view, which this declares. */
export function viewName({ names, preludes }: Lowering, { local, loop }: ViewedArray): string {
  const array = local.name.getText();
  return preludes.constantBefore(loop, `${array}View`, `${names.runtime("viewOf")}(${array})`);
}

/** The outermost loop of its function around `site` that starts after `offset` and can have a statement before it. */
export function outermostLoop(site: ts.Node, offset = 0): ts.Statement | undefined {
  let found: ts.Statement | undefined;
  for (let node = site; node.pos >= offset && !ts.isFunctionLike(node) && !ts.isSourceFile(node); node = node.parent) {
    let statement = node;
    while (ts.isLabeledStatement(statement)) statement = statement.statement;
    if (ts.isIterationStatement(statement, false) && isInStatementList(node)) found = node as ts.Statement;
  }
  return found;
}
