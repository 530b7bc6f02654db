import { ts } from "ts-morph";
import { isSpan, join, splice, type Code } from "../edits/code";
import { isReceiver, Precedence } from "../edits/precedence";
import { isFinal, unwrap } from "../syntax/nodes";
import { BOX_NAMES, isPrimitiveOrBox, type JavaType } from "../types/javaType";
import { isJavaLength } from "../types/members";
import { isIntegral } from "../types/primitiveRules";
import { slotOf } from "../types/slots";
import { only, type Lowering } from "./lowering";
import { settle } from "./primitiveConversion";
import { lowerProfileMember } from "./profile";
import { exactly, LENGTHS, type Range } from "./range";
import { amend, argument, type Value } from "./value";

/** A variable, with what is known of its range. */
export function lowerIdentifier(lowering: Lowering, node: ts.Identifier): Value {
  const type = lowering.typer.typeOf(node);
  const range = knownRange(lowering, node, type);
  const constantName =
    range && range.min === range.max && lowering.typer.constantOf(node) !== undefined ? node.text : undefined;
  return { code: lowering.span(node), precedence: Precedence.Primary, type, range, constantName };
}

export function lowerPropertyAccess(lowering: Lowering, node: ts.PropertyAccessExpression): Value {
  checkMemberOfPrimitive(lowering, node);
  const value = lowerProfileMember(lowering, node) ?? lowering.rebuilt(node);
  const range = knownRange(lowering, node, value.type);
  if (!range) return value;
  const isNamedConstant = range.min === range.max && ts.isIdentifier(node.expression);
  return amend(value, { range, constantName: isNamedConstant ? node.name.text : undefined });
}

/** A number has no `toUpperCase`, and the `toString` of what `charAt` gives would print its code. */
function checkMemberOfPrimitive(lowering: Lowering, { expression, name }: ts.PropertyAccessExpression): void {
  const { typer } = lowering;
  const type = typer.typeOf(expression);
  if (type.kind !== "primitive" || type.name === "boolean") return;
  const receiver = unwrap(expression);
  const wasString = type.name === "char" && ts.isCallExpression(receiver) && typer.callOf(receiver).helper;
  const host = type.name === "long" ? typer.checker.getBigIntType() : typer.checker.getNumberType();
  if (!wasString && typer.checker.getPropertyOfType(typer.checker.getApparentType(host), name.text)) return;
  lowering.report(name, {
    code: "bad-operand",
    message: `${type.name} is a primitive, and has no \`${name.text}\``,
    remedy:
      type.name === "char"
        ? "In Java code `charAt` gives a char. Use a static method of `Character`, or write `s[i]` for JavaScript's string."
        : `Use a static method of \`${BOX_NAMES[type.name]}\`, or box the value.`,
  });
}

export function knownRange(lowering: Lowering, node: ts.Expression, type: JavaType): Range | undefined {
  const { typer } = lowering;
  if (type.kind !== "primitive" || !isIntegral(type.name) || type.nullable) return undefined;
  if (isJavaLength(typer, node)) return LENGTHS;
  const declaration = ts.isIdentifier(node) ? typer.symbolOf(node)?.valueDeclaration : undefined;
  const range = declaration && lowering.ranges.get(declaration);
  if (range || (declaration && !isFinal(declaration))) return range;
  const constant = typer.constantOf(node);
  return typeof constant === "bigint" ? exactly(constant) : undefined;
}

/** The input's parentheses stay, unless what they held has become a name or a call. */
export function lowerParentheses(lowering: Lowering, node: ts.ParenthesizedExpression, slot?: JavaType): Value {
  const inner = lowering.value(node.expression, slot);
  const outerSpan = lowering.span(node);
  const innerSpan = lowering.span(node.expression);
  const isTight = innerSpan.start === outerSpan.start + 1 && innerSpan.end === outerSpan.end - 1;
  const code = splice(outerSpan, [[innerSpan, inner.code]]);
  const isPlain = isPrimitiveOrBox(inner.type) || inner.type.kind === "string";
  const standsAlone = inner.precedence === Precedence.Primary && !isReceiver(node);
  if (isTight && isPlain && standsAlone && !isSpan(code)) return inner;
  return amend(inner, {
    code,
    precedence: Precedence.Primary,
    bare: isTight ? (inner.bare ?? inner) : undefined,
    operands: undefined,
  });
}

/** `e!` and `e satisfies T` speak to the checker alone. */
export function lowerAssurance(
  lowering: Lowering,
  node: ts.NonNullExpression | ts.SatisfiesExpression,
  slot?: JavaType,
): Value {
  const inner = settle(lowering, lowering.value(node.expression, slot));
  const wasShaped = inner.type !== lowering.typer.typeOf(node.expression);
  const value = lowering.rebuilt(
    node,
    only(node.expression, () => inner),
    wasShaped ? inner.type : undefined,
  );
  return amend(value, { range: inner.range });
}

/** `{ b }` is spelled out when `b` needs a conversion. */
export function lowerShorthand(lowering: Lowering, node: ts.ShorthandPropertyAssignment): Code {
  const value = lowering.into(node.name, slotOf(lowering.typer, node.name));
  return isSpan(value.code) ? lowering.span(node) : join(`${node.name.text}: `, argument(value));
}
