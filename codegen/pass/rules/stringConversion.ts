import { ts } from "ts-morph";
import type { Code } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { unwrap } from "../syntax/nodes";
import { alternativesOf, BOX_NAMES, isNullable, PRIMITIVES, PRINTABLE, STRING, type JavaType } from "../types/javaType";
import { mayBeNullHere } from "../types/members";
import { findMismatch } from "../types/representation";
import { assign } from "./assignmentConversion";
import { only, type Lowering } from "./lowering";
import { settle } from "./primitiveConversion";
import { amend, call, infix, primary, type Value } from "./value";

/** JLS 5.1.11, for the primitives that JavaScript would print otherwise: char, float and double. */
export function toText(lowering: Lowering, value: Value): Value | undefined {
  const { names, typer } = lowering;
  const { type } = value;
  const settled = settle(lowering, value);
  if (!alternativesOf(type).some((member) => findMismatch(typer, member, PRINTABLE))) return settled;
  if (type.kind !== "primitive") return undefined;
  const callee =
    type.name === "char" ? `${names.global("String")}.fromCharCode` : `${names.runtime(BOX_NAMES[type.name])}.toString`;
  return converted(lowering, callee, settled);
}

/** `'a' as char`, on its way to becoming text, is the literal itself. */
export function asCharText(lowering: Lowering, expression: ts.Expression): Value | undefined {
  const node = unwrap(expression);
  const isCharCast = ts.isAssertionExpression(node) && lowering.typer.typeOf(node) === PRIMITIVES.char;
  const literal = isCharCast ? unwrap(node.expression) : undefined;
  return literal && ts.isStringLiteral(literal) && literal.text.length === 1
    ? lowering.value(literal, PRINTABLE)
    : undefined;
}

/** An operand of `+` or a part of a template. An array prints as its class and identity, not its elements. */
export function textOf(lowering: Lowering, node: ts.Expression, lowered?: Value): Value {
  const value = lowered ? assign(lowering, node, lowered, PRINTABLE) : lowering.into(node, PRINTABLE);
  return mayBeArray(lowering, lowering.typer.typeOf(node))
    ? converted(lowering, lowering.names.runtime("stringOf"), value)
    : value;
}

function converted(lowering: Lowering, callee: string, value: Value): Value {
  lowering.count("string-conversion");
  return amend(call(callee, [value], STRING), { isPresent: true });
}

function mayBeArray(lowering: Lowering, type: JavaType): boolean {
  return (
    type.kind === "reference" ||
    (type.kind === "array" && (type.typed !== undefined || lowering.dialect.uncheckedNulls))
  );
}

/** JLS 15.18.1. With null on the string side, JavaScript's `+` would add numbers. */
export function concatenate(
  lowering: Lowering,
  node: ts.BinaryExpression,
  left: Value,
  between: Code,
  right: Value,
): Value {
  const isSure = isSurelyString(lowering, node.left, left) || isSurelyString(lowering, node.right, right);
  if (!isSure) lowering.count("string-conversion");
  const first = isSure ? left : infix(primary('""', STRING), " + ", left, Precedence.Additive, STRING);
  return amend(infix(first, between, right, Precedence.Additive, STRING), { isPresent: true });
}

function isSurelyString(lowering: Lowering, node: ts.Expression, value: Value): boolean {
  if (value.isPresent) return true;
  const type = lowering.typer.typeOf(node);
  return (
    type.kind === "string" &&
    !lowering.dialect.uncheckedNulls &&
    !(isNullable(type) && mayBeNullHere(lowering.typer, node))
  );
}

/** JLS 5.1.11 in a template string. */
export function lowerTemplateSpan(lowering: Lowering, node: ts.TemplateSpan): Code {
  const isTagged = ts.isTaggedTemplateExpression(node.parent.parent);
  return lowering.children(node, isTagged ? undefined : only(node.expression, () => textOf(lowering, node.expression)));
}
