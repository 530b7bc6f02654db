import { ts } from "ts-morph";
import { isAssignmentOperator, isIncrement, someNode, unwrap } from "../syntax/nodes";
import { typeOfSymbol } from "../types/declarations";
import { isJavaNumeric, isUntyped, PRIMITIVES, type JavaType } from "../types/javaType";
import { symbolOfReference } from "../types/members";
import { findMismatch, narrowsHost } from "../types/representation";
import { slotOf } from "../types/slots";
import { describe } from "../types/structure";
import type { Typer } from "../types/typer";
import { isIdleCast } from "../unlowered";
import type { Lowering } from "./lowering";
import { holdsAsItIs, hostConstant } from "./readings/hostConstants";

const REMEDY = "Move it out of the code that the comment turns off, or give it JavaScript's types.";

/** Code that a comment turns off stays as it is. What it hands to Java's types is not converted, so that is an error. */
export function checkUnloweredCode(lowering: Lowering, root: ts.Node): void {
  const { typer } = lowering;
  const refuse = (node: ts.Node, code: string, message: string): "skip" => {
    lowering.report(node, {
      code,
      message: `${message}, because lowering is turned off here`,
      remedy: REMEDY,
    });
    return "skip";
  };
  someNode(root, (node) => {
    if (isIdleCast(typer, node)) return refuse(node, "cast-not-lowered", "this cast does nothing");
    if (ts.isTypeNode(node) || !ts.isExpression(node) || (node.parent as ts.NamedDeclaration).name === node)
      return ts.isTypeNode(node) && "skip";
    const slot = misreadAs(typer, node);
    return slot
      ? refuse(node, "not-lowered", `this value is read as Java's ${describe(typer, slot)}, but is not converted`)
      : false;
  });
}

function misreadAs(typer: Typer, node: ts.Expression): JavaType | undefined {
  const isAssignment = ts.isBinaryExpression(node) && isAssignmentOperator(node.operatorToken.kind);
  const target = isAssignment ? node.left : isIncrement(node) && node.operand;
  if (target) {
    // The checker does not know that `let total = 0`, outside, is an int.
    const symbol = symbolOfReference(typer, target);
    const type = symbol ? typeOfSymbol(typer, symbol) : typer.typeOf(target);
    const isPlain = isAssignment && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (isPlain && isJavaNumeric(typer.typeOf(target))) return undefined;
    return isJavaNumeric(type) && type !== PRIMITIVES.double && !(isPlain && fits(typer, node.right, type))
      ? type
      : undefined;
  }
  const isWhole = !ts.isObjectLiteralExpression(node) && !ts.isArrayLiteralExpression(node) && !ts.isFunctionLike(node);
  const slot = isWhole && unwrap(node) === node && !ts.isConditionalExpression(node) ? slotOf(typer, node) : undefined;
  return slot && slot.kind !== "printable" && !fits(typer, node, slot) ? slot : undefined;
}

function fits(typer: Typer, node: ts.Expression, slot: JavaType): boolean {
  const type = typer.typeOf(node);
  const constant = slot.kind === "primitive" ? hostConstant(typer, node) : undefined;
  if (slot.kind !== "primitive" || constant === undefined)
    return isUntyped(type) ? !narrowsHost(type, slot) : !findMismatch(typer, type, slot);
  return holdsAsItIs(slot, constant);
}
