import { SyntaxKind, ts } from "ts-morph";
import { splice, type Code } from "../edits/code";
import { hasModifier, isAmbient, isBinary, propertyNameText, someNode } from "../syntax/nodes";
import { holdsBoxes, isNullable, type JavaType } from "../types/javaType";
import { isReachedEarly } from "./earlyAccess";
import type { Lowering } from "./lowering";
import { doubtDefault } from "./readings/conversions";

/** JLS 4.12.5: what a field or an array element holds at first. JavaScript's own types have no such value. */
export function defaultValue(lowering: Lowering, type: JavaType): string | undefined {
  const { javaCode, uncheckedNulls } = lowering.dialect;
  if (type.kind === "primitive") {
    if (type.nullable || (type.name === "boolean" && !javaCode)) return undefined;
    return type.name === "boolean" ? "false" : type.name === "long" ? "0n" : "0";
  }
  const isReference =
    type.kind === "box" || holdsBoxes(type) || (javaCode && ["string", "array", "object"].includes(type.kind));
  if (!isReference) return undefined;
  // `null!` passes for any type under strictNullChecks.
  return uncheckedNulls || isNullable(type) ? "null" : "null!";
}

/** A field without an initialiser gets its default. Gives nothing where it needs none. */
export function lowerUninitialisedField(lowering: Lowering, node: ts.PropertyDeclaration): Code | undefined {
  if (!node.type || node.questionToken || isAmbient(node) || hasModifier(node, ts.ModifierFlags.Abstract))
    return undefined;
  const members = ts.isUnionTypeNode(node.type) ? node.type.types : [];
  if (members.some(({ kind }) => kind === SyntaxKind.UndefinedKeyword)) return undefined;
  const type = lowering.typer.annotatedType(node.type);
  let initial = defaultValue(lowering, type) ?? (lowering.dialect.resolved ? "null" : undefined);
  // V8 boxes every number stored in a field that has once held `undefined`, as a bare declaration makes it do.
  const isNumber = type.kind === "primitive" && type.name !== "boolean" && type.name !== "long";
  const isAlwaysSet = lowering.dialect.resolved || isNumber;
  if (!isAlwaysSet && isAssignedFirst(node)) return undefined;
  if (
    initial &&
    members.some((member) => ts.isLiteralTypeNode(member) && member.literal.kind === SyntaxKind.NullKeyword)
  )
    initial = "null";
  if (initial) doubtDefault(lowering, node, initial);
  // The class gives such a field its default ahead of time, and what was stored since must stay.
  if (type.kind !== "host" && isReachedEarly(lowering, node)) initial = `this["${propertyNameText(node.name)}"]`;
  if (!initial) return undefined;
  lowering.count("default-value");
  const { end } = node.type;
  return splice(lowering.span(node), [
    ...(node.exclamationToken ? [[lowering.span(node.exclamationToken), ""] as const] : []),
    [{ start: end, end }, ` = ${initial}`],
  ]);
}

/** Whether the constructor assigns a field before any code could read it. */
function isAssignedFirst(field: ts.PropertyDeclaration): boolean {
  const { members } = field.parent;
  const body = members.filter(ts.isConstructorDeclaration).find((member) => member.body)?.body;
  if (!body || hasModifier(field, ts.ModifierFlags.Static)) return false;
  if (
    members.some((member) => ts.isPropertyDeclaration(member) && member.initializer && mentionsThis(member.initializer))
  )
    return false;
  for (const statement of body.statements) {
    const expression = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (expression && ts.isCallExpression(expression) && expression.expression.kind === SyntaxKind.SuperKeyword)
      continue;
    if (!expression || !isBinary(expression, SyntaxKind.EqualsToken) || mentionsThis(expression.right)) return false;
    const { left } = expression;
    if (!ts.isPropertyAccessExpression(left) || left.expression.kind !== SyntaxKind.ThisKeyword) return false;
    if (left.name.text === field.name.getText()) return true;
  }
  return false;
}

export function mentionsThis(node: ts.Node): boolean {
  return someNode(node, ({ kind }) => kind === SyntaxKind.ThisKeyword || kind === SyntaxKind.SuperKeyword);
}
