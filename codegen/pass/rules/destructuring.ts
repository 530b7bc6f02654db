import { SyntaxKind, ts } from "ts-morph";
import type { Code } from "../edits/code";
import { isBinary, propertyNameText, unwrap } from "../syntax/nodes";
import { ANY, withoutNull, type JavaType } from "../types/javaType";
import { typeOfMember } from "../types/members";
import { narrowsHost } from "../types/representation";
import { targetType } from "../types/slots";
import { iteratedBy } from "../types/structure";
import { forbidMismatch } from "./complaints";
import { only, type Lowering } from "./lowering";
import { checkPassing } from "./passing";
import type { Value } from "./value";

/**
 * `[a, b] = …` and `({ a } = …)`. The elements of an array literal are converted for their targets.
 * Values from anywhere else pass through the pattern as they are, so their types must already fit.
 */
export function lowerDestructuring(lowering: Lowering, node: ts.BinaryExpression): Value {
  const isFlat = (list: ts.Expression): boolean =>
    ts.isArrayLiteralExpression(list) &&
    !list.elements.some((element) => ts.isSpreadElement(element) || (list === node.left && isPattern(element)));
  const source = isFlat(node.left) && isFlat(unwrap(node.right)) ? undefined : lowering.typer.typeOf(node.right);
  return lowering.rebuilt(node, (child) => {
    if (child === node.right) return lowering.into(node.right, undefined);
    return child === node.left ? lowerPattern(lowering, node.left, source) : undefined;
  });
}

export function isPattern(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
}

/** Lowers the defaults and member targets of a pattern, and checks what it takes from `source`. */
export function lowerPattern(lowering: Lowering, node: ts.Expression, source: JavaType | undefined): Code {
  const { typer } = lowering;
  if (ts.isArrayLiteralExpression(node)) {
    return lowering.children(node, (child) => {
      const element = child as ts.Expression;
      if (ts.isOmittedExpression(element)) return undefined;
      if (ts.isSpreadElement(element))
        return lowering.children(element, () => lowerPattern(lowering, element.expression, source));
      return lowerPattern(
        lowering,
        element,
        source && (iteratedBy(typer, source, node.elements.indexOf(element)) ?? ANY),
      );
    });
  }
  if (ts.isObjectLiteralExpression(node))
    return lowering.children(node, (child) => lowerMember(lowering, child, source));
  if (isBinary(node, SyntaxKind.EqualsToken)) {
    return lowering.children(
      node,
      only(node.left, () => lowerPattern(lowering, node.left, source && withoutNull(source))),
    );
  }
  const target = targetType(typer, node);
  if (source && narrowsHost(source, target)) forbidMismatch(lowering, node, { from: source, to: target });
  else if (source) checkPassing(lowering, node, source, target);
  return lowering.value(node).code;
}

function lowerMember(lowering: Lowering, member: ts.Node, source: JavaType | undefined): Code {
  if (!ts.isPropertyAssignment(member) && !ts.isShorthandPropertyAssignment(member)) return lowering.span(member);
  const type = source && (typeOfMember(lowering.typer, source, propertyNameText(member.name)) ?? ANY);
  const target = ts.isPropertyAssignment(member) ? member.initializer : member.name;
  return lowering.children(member, (child) => {
    if (child === target) return lowerPattern(lowering, target, type);
    const isDefault = ts.isShorthandPropertyAssignment(member) && child === member.objectAssignmentInitializer;
    return isDefault ? lowering.into(child as ts.Expression, lowering.typer.typeOf(member.name)) : undefined;
  });
}
