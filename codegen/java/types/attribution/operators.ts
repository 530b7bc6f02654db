// JLS 15.14 to 15.24, and 15.26.
import { earlyTarget } from "../../syntax/prologue";
import type {
  Assignment,
  Binary,
  BinaryOperator,
  Expression,
  Unary,
  Update,
  Name,
  Select,
  Variable,
} from "../../syntax/tree";
import { leftSpine } from "../../syntax/walk";
import type { Scope } from "../names/scope";
import { invalid, mismatch, wrongType } from "../problems";
import { isCastable, isIntegral, isNumeric, promote, unboxed } from "../relations/conversions";
import { upperBound } from "../relations/substitution";
import type { Constant } from "../resolved";
import { BOOLEAN, isReference, type Type, typeText } from "../types";
import { OBJECT, STRING } from "../wellKnown";
import { constantText, convertConstant, foldBinary, foldUnary } from "./constants";
import { typeAssigned, typeIndex, typeValue } from "./expressions";
import { typeVariableUse } from "./names";
import { withBindings } from "./patterns";

const COMPARISONS = new Set(["==", "!=", "<", ">", "<=", ">="]);

function badOperands(node: Expression, operator: string, ...types: Type[]): Type {
  return wrongType(
    node,
    types,
    `\`${operator}\` cannot be applied to ${types.map((type) => typeText(type)).join(" and ")}`,
  );
}

export function typeUnary(node: Unary, scope: Scope): Type {
  const { operator, operand } = node;
  const given = typeValue(operand, scope);
  const value = unboxed(given);
  const applies = operator === "!" ? value === BOOLEAN : operator === "~" ? isIntegral(value) : isNumeric(value);
  if (!applies) return badOperands(node, operator, given);
  const type = operator === "!" ? BOOLEAN : promote(value!);
  if (operand.constant !== undefined) node.constant = foldUnary(operator, operand.constant, type);
  return type;
}

/** The type that the operator computes in, if it applies. */
function operandType(operator: BinaryOperator, left: Type, right: Type): Type | undefined {
  if (operator === "+" && (upperBound(left) === STRING || upperBound(right) === STRING)) return STRING;
  const [a, b] = [unboxed(left), unboxed(right)];
  const promoted = isNumeric(a) && isNumeric(b) ? promote(a, b) : undefined;
  const logical = a === BOOLEAN && b === BOOLEAN ? BOOLEAN : undefined;
  switch (operator) {
    case "&&":
    case "||":
      return logical;
    case "&":
    case "|":
    case "^":
      return logical ?? (isIntegral(promoted) ? promoted : undefined);
    case "<<":
    case ">>":
    case ">>>":
      return isIntegral(promoted) ? promote(a!) : undefined;
    case "==":
    case "!=":
      if (isReference(left) && isReference(right)) return isCastable(left, right) ? OBJECT : undefined;
      return promoted ?? logical;
    default:
      return promoted;
  }
}

export function typeBinary(root: Binary, scope: Scope): Type {
  const spine = leftSpine(root);
  let left = typeValue(spine[0].left, scope);
  for (const node of spine) {
    const { operator } = node;
    const isLogical = operator === "&&" || operator === "||";
    const right = typeValue(node.right, isLogical ? withBindings(scope, node.left, operator === "&&") : scope);
    const type = operandType(operator, left, right);
    node.operandType = type ?? badOperands(node, operator, left, right);
    node.type = left = type && COMPARISONS.has(operator) ? BOOLEAN : node.operandType;
    if (type && node.left.constant !== undefined && node.right.constant !== undefined) node.constant = fold(node);
  }
  return left;
}

function fold({ operator, left, right, operandType: type }: Binary): Constant | undefined {
  if (type === STRING) return constantText(left.constant!, left.type) + constantText(right.constant!, right.type);
  const [a, b] = [left, right].map(({ constant }) => convertConstant(constant, type) ?? constant!);
  return foldBinary(operator, a, b, type);
}

/** The declared type of a variable that is assigned, without capture. */
function typeTarget(node: Expression, scope: Scope): Type {
  if (node.kind === "Parenthesized") return (node.type = typeTarget(node.expression, scope));
  if (node.kind === "Index") return (node.type = typeIndex(node, scope));
  if (node.kind !== "Name" && node.kind !== "Select") {
    typeValue(node, scope);
    return invalid(node, "only a variable can be assigned");
  }
  node.type = typeVariableUse(node, scope);
  if (node.symbol?.kind === "local") node.symbol.isAssigned = true;
  return node.type;
}

export function typeUpdate(node: Update, scope: Scope): Type {
  const type = typeTarget(node.operand, scope);
  return isNumeric(unboxed(type)) ? type : badOperands(node, node.operator, type);
}

export function typeAssignment(node: Assignment, scope: Scope): Type {
  const early = scope.mode === "prologue" && node.operator === "=" ? earlyTarget(node.target) : undefined;
  const type = typeTarget(node.target, early ? scope.in("instance") : scope);
  if (early) checkEarlyAssignment(early, scope);
  if (node.operator === "=") typeAssigned(node.value, type, scope);
  else {
    const value = typeValue(node.value, scope);
    const result = operandType(node.operator.slice(0, -1) as BinaryOperator, type, value);
    if (!result) badOperands(node, node.operator, type, value);
    else if (!isCastable(result, type)) mismatch(node, result, type);
  }
  return type;
}

/** JLS 6.5.6.1. */
function checkEarlyAssignment(target: Name | Select, { owner }: Scope): void {
  const { symbol, name } = target;
  const { receiver } = (target.kind === "Name" ? target : target.target) as Name;
  if (symbol?.kind !== "field" || symbol.isStatic || receiver !== owner) return;
  if (symbol.owner !== owner || (symbol.declaration as Variable).initializer)
    invalid(target, `the field \`${name}\` cannot be assigned before the superclass's constructor has run`);
}
