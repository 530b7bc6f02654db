// An `any` of which the text shows what it holds.
import { ts } from "ts-morph";
import { isFinal, someNode, unwrap } from "../syntax/nodes";
import { isUntyped } from "./javaType";
import { elementOf } from "./structure";
import type { Typer } from "./typer";
import { javaTypeWithin } from "./untyped";

/** A value that holds Java's numbers, and that a cast within `node` turns into an `any`. */
export function hiddenBehindAny(typer: Typer, node: ts.Node): ts.Expression | undefined {
  let hidden: ts.Expression | undefined;
  someNode(node, (each) => {
    const value = ts.isExpression(each) && isUntyped(typer.typeOf(each)) ? withoutDisguise(typer, each) : undefined;
    const type = value && typer.typeOf(value);
    if (type && type.kind !== "reference" && javaTypeWithin(typer, type)) hidden = value;
    // `new Array(2).fill(5)` is an `any[]` only because nothing declares its elements.
    if (ts.isNewExpression(each) && isUntypedArray(typer, each)) hidden = each;
    return hidden !== undefined || (ts.isTypeNode(each) && "skip");
  });
  return hidden;
}

function isUntypedArray(typer: Typer, node: ts.Expression): boolean {
  const type = typer.typeOf(node);
  return type.kind === "array" && isUntyped(elementOf(typer, type));
}

/** The expression that an `any` comes from, through casts, constants and an element of a literal. */
export function withoutDisguise(typer: Typer, expression: ts.Expression, seen = new Set<ts.Node>()): ts.Expression {
  const node = unwrap(expression);
  if (seen.has(node) || !(isUntyped(typer.typeOf(node)) || isUntypedArray(typer, node))) return node;
  const follow = (source: ts.Expression): ts.Expression => withoutDisguise(typer, source, seen.add(node));
  if (ts.isAssertionExpression(node)) return follow(node.expression);
  if (ts.isElementAccessExpression(node)) {
    const list = follow(node.expression);
    const element =
      ts.isArrayLiteralExpression(list) && list.elements[Number(typer.constantOf(node.argumentExpression))];
    return element ? follow(element) : node;
  }
  const declaration = ts.isIdentifier(node) ? typer.symbolOf(node)?.valueDeclaration : undefined;
  const isConstant = declaration && ts.isVariableDeclaration(declaration) && isFinal(declaration);
  return isConstant && declaration.initializer ? follow(declaration.initializer) : node;
}
