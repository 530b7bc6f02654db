import { ts } from "ts-morph";
import { someNode, unwrap } from "../syntax/nodes";
import { isRelational, operatorOf } from "../syntax/operators";
import { PRIMITIVES } from "../types/javaType";
import { fixedArrayMeasuredBy, localOf, steadyLocalOf, type Local } from "./effects";
import type { Lowering } from "./lowering";
import { readsWords } from "./words/reads";

/**
 * The right side of a test such as `i < a.length - 1`, if it is better computed once. V8 checks `a` on every turn,
 * which is free only where the body indexes `a` as well.
 */
export function limitToHoist(
  lowering: Lowering,
  loop: ts.ForStatement,
  declarations: ts.VariableDeclarationList,
): ts.Expression | undefined {
  const test = loop.condition;
  if (!test || !ts.isBinaryExpression(test) || !isRelational(test.operatorToken.kind)) return undefined;
  if ([test.left, test.right].some((side) => lowering.typer.typeOf(side) !== PRIMITIVES.int)) return undefined;
  const array = localOf(lowering, test.left)?.parent === declarations && measuredArray(lowering, test.right);
  if (!array) return undefined;
  const name = array.name.getText();
  const isInBody = someNode(loop.statement, (node) => ts.isIdentifier(node) && node.text === name);
  return !isInBody || readsWords(lowering, loop) ? test.right : undefined;
}

/** The array in `a.length` or `a.length op constant`, if `a` always names the same one. */
function measuredArray(lowering: Lowering, expression: ts.Expression): Local | undefined {
  const { typer } = lowering;
  let node = unwrap(expression);
  if (ts.isBinaryExpression(node) && operatorOf(node) && typer.constantOf(node.right) !== undefined)
    node = unwrap(node.left);
  const array = fixedArrayMeasuredBy(lowering, node);
  return array && steadyLocalOf(lowering, array);
}
