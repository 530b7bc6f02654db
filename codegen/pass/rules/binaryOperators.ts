import type { ts } from "ts-morph";
import { join, type Code, type Span } from "../edits/code";
import { Precedence } from "../edits/precedence";
import { isShift, operatorOf } from "../syntax/operators";
import { isConcatenation, operandType } from "../types/expressions";
import { primitiveOf, PRIMITIVES, type Primitive } from "../types/javaType";
import { isIntLike, operationType } from "../types/primitiveRules";
import { unbox } from "./boxing";
import { isInert } from "./effects";
import { lowerHostOperator } from "./hostOperators";
import { INTEGER_RULES } from "./integerArithmetic";
import type { Lowering } from "./lowering";
import { lowerMixedOperator } from "./mixed/operators";
import { asCall, inline, type Operation } from "./operation";
import { convertPrimitive, settle } from "./primitiveConversion";
import { hasZero } from "./range";
import { doubtArithmetic } from "./readings/arithmetic";
import { shift } from "./shifts";
import { concatenate, textOf } from "./stringConversion";
import { keptFromTypeArguments } from "./typeArguments";
import { amend, enclosed, infix, rangeOf, retyped, type Value } from "./value";

/** JLS 15.17 to 15.22: `a op b`. */
export function lowerOperator(lowering: Lowering, node: ts.BinaryExpression): Value {
  if (isConcatenation(lowering.typer, node)) {
    const between = betweenOperands(lowering, node);
    return concatenate(lowering, node, textOf(lowering, node.left), between, textOf(lowering, node.right));
  }
  const operator = operatorOf(node);
  const type = resultTypeOf(lowering, node);
  if (!operator || !type) return lowerMixedOperator(lowering, node) ?? lowerHostOperator(lowering, node);
  const left = operand(lowering, node.left);
  const right = operand(lowering, node.right);
  const result = operate(lowering, writtenOperation(lowering, node, left, right), type, node.right);
  if (type !== "int" && type !== "long") return result;
  const isRewritten = !result.operands || (type === "long" && isShift(operator));
  const checksZero = (operator === "/" || operator === "%") && hasZero(rangeOf(right));
  if (isRewritten || checksZero) doubtArithmetic(lowering, node);
  return amend(result, { origin: node });
}

/** The operation that `node` spells, on its lowered operands. */
export function writtenOperation(lowering: Lowering, node: ts.BinaryExpression, left: Value, right: Value): Operation {
  return {
    operator: operatorOf(node)!,
    left,
    right: keptFromTypeArguments(lowering, node, right),
    between: betweenOperands(lowering, node),
    separator: () => separatorOf(lowering, node),
  };
}

export function betweenOperands(lowering: Lowering, { left, right }: ts.BinaryExpression): Span {
  return { start: left.end, end: lowering.span(right).start };
}

/** The type of `a op b` or `a op= b` before assignment, if Java's rules apply to it. */
export function resultTypeOf({ typer }: Lowering, node: ts.BinaryExpression): Primitive | undefined {
  const operator = operatorOf(node);
  const left = primitiveOf(operandType(typer, node.left));
  const right = primitiveOf(operandType(typer, node.right));
  return operator && left && right && operationType(operator, left, right);
}

/** An operand of a numeric or boolean operator: unboxed, and a char if it is a one-unit literal. */
export function operand(lowering: Lowering, node: ts.Expression): Value {
  const type = operandType(lowering.typer, node);
  const value = lowering.value(node, type === PRIMITIVES.char ? type : undefined);
  if (type.kind === "box") return unbox(lowering, value.type === type ? value : amend(value, { type }));
  return type.kind === "primitive" ? retyped(value, PRIMITIVES[type.name]) : value;
}

/** JLS 5.6: promotes, without settling an integer that already has the promoted type. */
export function promoted(lowering: Lowering, value: Value, type: Primitive): Value {
  const from = primitiveOf(value.type)!;
  if (from === type && type !== "float") return value;
  return type === "int" && isIntLike(from) ? retyped(value, PRIMITIVES.int) : convertPrimitive(lowering, value, type);
}

/** Applies an operator whose result has the primitive type `type`. */
export function operate(lowering: Lowering, operation: Operation, type: Primitive, rightNode?: ts.Expression): Value {
  const { operator } = operation;
  if (type === "boolean") return combineBooleans(lowering, operation, rightNode!);
  let left = promoted(lowering, operation.left, type);
  const right = isShift(operator) ? operation.right : promoted(lowering, operation.right, type);
  // V8 puts a long on the heap if it is left unsettled while a call runs.
  if (left.flaw === "slow" && right.calls) left = settle(lowering, left);
  if (type === "int" || type === "long") {
    const { between, separator } = operation;
    const result = (INTEGER_RULES[operator] ?? shift)(lowering, { operator, left, right, between, separator }, type);
    const isConstant = result.range !== undefined && result.range.min === result.range.max;
    return type === "long" && result.precedence < Precedence.Primary && !isConstant
      ? amend(result, { flaw: "slow" })
      : result;
  }
  // A double has more than twice a float's digits, so rounding its result again gives the float result. `%` is exact.
  return amend(inline(operation, left, right, type), {
    flaw: type === "float" && operator !== "%" ? "unrounded" : undefined,
  });
}

/** JLS 15.22.2: `&`, `|` and `^` on booleans evaluate both sides, and give a boolean. */
function combineBooleans(lowering: Lowering, operation: Operation, rightNode: ts.Expression): Value {
  const { operator, left, right } = operation;
  const written = (a: Value, between: string, b: Value, precedence: Precedence): Value =>
    amend(infix(a, between, b, precedence, PRIMITIVES.boolean), { operands: undefined });
  lowering.count("arithmetic");
  if (operator === "^") return written(enclosed(left), " !== ", enclosed(right), Precedence.Equality);
  if (isInert(lowering, rightNode)) {
    return operator === "&"
      ? written(left, " && ", right, Precedence.And)
      : written(left, " || ", right, Precedence.Or);
  }
  // `f(a < b, c > (d))` would be read as a call with type arguments.
  const areComparisons = [left, right].every((side) => (side.bare ?? side).precedence <= Precedence.Relational);
  const first = areComparisons ? amend(enclosed(left), { bare: undefined }) : left;
  return asCall(operation, lowering.names.runtime(operator === "&" ? "eagerAnd" : "eagerOr"), first, right, "boolean");
}

/** A comma for the operator, keeping the line breaks and comments around it. */
function separatorOf(lowering: Lowering, { left, operatorToken, right }: ts.BinaryExpression): Code {
  const before = { start: left.end, end: lowering.span(operatorToken).start };
  const after = { start: operatorToken.end, end: lowering.span(right).start };
  const kept = [before, after].filter(({ start, end }) => /[^ \t]/.test(lowering.source.slice(start, end)));
  return kept.length === 0 ? ", " : join(",", ...kept);
}
