// JLS 15.15 to 15.25. Operators stay as they are: the pass gives them Java's meaning.
import { distinctStrings } from "../plan/distinctStrings";
import { as, binary, prefix } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { leftSpine, withoutParentheses } from "../syntax/walk";
import { BOOLEAN, BYTE, CHAR, isClass, SHORT, type Type, unboxed } from "../types/index";
import { checkedCast } from "./casts";
import { convert, exactly } from "./conversions";
import { expression, placed } from "./expressions";
import { constant } from "./literals";
import type { Scope, Value } from "./scope";
import { fits, formOfType, isObject, objectType, shown } from "./shownTypes";
import { boxOf } from "./types";

/** A primitive or a box, as which the pass unboxes it. */
export function operand(scope: Scope, node: Java.Expression): Expression {
  return asOperand(scope, expression(scope, node), node.type);
}

function asOperand(scope: Scope, value: Value, type: Type): Expression {
  const primitive = type.kind === "primitive" ? undefined : unboxed(type);
  // To the pass, a function in a concatenation is JavaScript's, and gives its source text.
  if (formOfType(scope.plan, value.type) !== "object") return exactly(scope, value, objectType(scope.plan)).code;
  return primitive ? exactly(scope, value, boxOf(scope, primitive)).code : value.code;
}

export function unaryOperation(scope: Scope, node: Java.Unary): Value {
  return { code: prefix(node.operator, operand(scope, node.operand)), type: node.type };
}

export function binaryOperation(scope: Scope, node: Java.Binary): Value {
  const spine = leftSpine(node);
  let left = expression(scope, spine[0].left);
  for (const step of spine) {
    const code =
      step.operator === "==" || step.operator === "!=" ? equality(scope, step, left) : operation(scope, step, left);
    left = { code, type: step.type };
  }
  return left;
}

function operation(scope: Scope, node: Java.Binary, left: Value): Expression {
  const right = placed(scope, operand(scope, node.right), node.left.end, node.right);
  const first = asOperand(scope, left, node.left.type);
  // The pass writes `!==` for this.
  const isComparison = node.operator === "^" && node.left.type === BOOLEAN;
  return binary(isComparison ? widened(first) : first, node.operator, right);
}

/** TypeScript may know a boolean's value, and then refuse to compare it with the other. */
export function widened(code: Expression): Expression {
  return code.kind === "group" || code.kind === "call" ? code : as(code, "boolean");
}

/** JLS 15.21. TypeScript refuses to compare what it believes cannot be equal. */
function equality(scope: Scope, node: Java.Binary, first: Value): Expression {
  const { operandType } = node;
  const sides = [node.left, node.right];
  const isLiteral = (side: Java.Expression): boolean => withoutParentheses(side).kind === "Literal";
  const isSigned = (side: Java.Expression): boolean => side.kind === "Unary" && isLiteral(side.operand);
  if (node.constant !== undefined && sides.every((side) => isLiteral(side) || isSigned(side)))
    return constant(scope, node.constant, BOOLEAN).code;
  const values = [first, expression(scope, node.right)];
  const [left, right] =
    operandType.kind === "primitive"
      ? values.map((value, index) => comparedAs(scope, value, sides[index], operandType))
      : identities(scope, node, values);
  const isBoolean = operandType === BOOLEAN && node.left.type === BOOLEAN;
  // Neither a byte nor a short widens to a char, nor a char to them, so a plus promotes one side. A literal or an
  // element of a typed array is a plain number already.
  const isPlain = (side: Java.Expression): boolean =>
    isLiteral(side) || (withoutParentheses(side).kind === "Index" && side.type.kind === "primitive");
  const primitives = sides.filter((side) => !isPlain(side)).map(({ type }) => unboxed(type));
  const areApart = primitives.includes(CHAR) && (primitives.includes(BYTE) || primitives.includes(SHORT));
  return binary(
    isBoolean ? widened(left) : areApart ? prefix("+", left) : left,
    `${node.operator}=`,
    placed(scope, right, node.left.end, node.right),
  );
}

function comparedAs(scope: Scope, value: Value, node: Java.Expression, type: Type): Expression {
  return unboxed(node.type)
    ? asOperand(scope, value, node.type)
    : checkedCast(scope, value, node.type, type, node).code;
}

function identities(scope: Scope, node: Java.Binary, values: readonly Value[]): Expression[] {
  const { plan } = scope;
  if (values.some(({ type }) => type.kind === "null")) return values.map(({ code }) => code);
  const areStrings = values.map(({ type }) => isClass(type, "java.lang.String"));
  if (areStrings.every(Boolean) && node.constant === undefined && !distinctStrings(plan).comparisons.has(node)) {
    const message = "strings are compared by their content here, where Java compares identity";
    const { start, end } = node;
    scope.warnings.push({
      severity: "warning",
      code: "may-differ-from-jvm",
      message,
      remedy: "Use `equals`.",
      node,
      start,
      end,
    });
  }
  const [left, right] = values.map((value) => convert(scope, value, objectType(plan)));
  const mayBeNarrowed =
    (areStrings.includes(true) && (isObject(left.type) || isObject(right.type))) ||
    values.some(({ type }) => formOfType(plan, type) === "either");
  // To TypeScript, `this` may be of any subclass, so nothing else fits its type.
  const fitsOther = (one: Value, other: Value): boolean =>
    (other.code.kind !== "word" || other.code.text !== "this") && fits(plan, one.type, other.type);
  const overlap = !mayBeNarrowed && (fitsOther(left, right) || fitsOther(right, left));
  return [overlap ? left.code : as(left.code, "unknown"), right.code];
}

/** JLS 15.25: each arm is converted to the type of the whole. */
export function conditional(scope: Scope, node: Java.Conditional): Value {
  const type = shown(scope.plan, node.type);
  const test = operand(scope, node.condition);
  const arms = [node.whenTrue, node.whenFalse].map((arm) => convert(scope, expression(scope, arm), node.type));
  // The pass would take two different boxes for numbers, and TypeScript two different classes for their union.
  const isMixed =
    type.kind !== "primitive" &&
    arms.every((arm) => arm.type.kind !== "null") &&
    !fits(scope.plan, arms[1].type, arms[0].type);
  const whenTrue = placed(
    scope,
    (isMixed ? exactly(scope, arms[0], type) : arms[0]).code,
    node.condition.end,
    node.whenTrue,
  );
  const whenFalse = placed(scope, arms[1].code, node.whenTrue.end, node.whenFalse);
  return { code: { kind: "conditional", test, whenTrue, whenFalse }, type };
}
