import { SyntaxKind, ts } from "ts-morph";
import { hasModifier, isAssignmentOperator, isIncrement } from "../syntax/nodes";
import { isShortCircuit, operatorOf } from "../syntax/operators";
import { scopeOf, sourceFileOf } from "../syntax/scopes";
import { unionOf } from "./classify";
import { typeOfConditional } from "./conditional";
import { fitsAsConstant } from "./constants";
import {
  ANY,
  HOST_BIGINT,
  HOST_NUMBER,
  isPrimitiveOrBox,
  isUntyped,
  NULL,
  primitiveOf,
  PRIMITIVES,
  STRING,
  VOID,
  withoutNull,
  type JavaType,
} from "./javaType";
import { couldBeChar, literalOf, type NumberLiteral } from "./literals";
import { coercionIn, heldByTemporary, isCheckedRead } from "./loweredForms";
import { throughOptionalChain, typeOfElementAccess, typeOfIdentifier, typeOfPropertyAccess } from "./members";
import { operationType, promote } from "./primitiveRules";
import { awaited } from "./structure";
import type { Typer } from "./typer";

// `never` lets each entry name the node type of its own kind.
type Typing = (typer: Typer, node: never) => JavaType;

const inner = (typer: Typer, node: ts.ParenthesizedExpression): JavaType => typer.typeOf(node.expression);
const call = (typer: Typer, node: ts.CallExpression): JavaType => {
  const coercion = coercionIn(typer, node);
  return coercion ? PRIMITIVES[coercion.type] : throughOptionalChain(node, typer.callOf(node).result());
};
const identifier = (typer: Typer, node: ts.Identifier): JavaType => {
  const held = heldByTemporary(typer, node);
  return held ? typer.typeOf(held) : typeOfIdentifier(typer, node);
};
const literal = (typer: Typer, node: NumberLiteral): JavaType => literalOf(typer, node).type;

const TYPINGS = new Map<SyntaxKind, Typing>([
  [SyntaxKind.Identifier, identifier],
  [SyntaxKind.PropertyAccessExpression, typeOfPropertyAccess],
  [SyntaxKind.ElementAccessExpression, typeOfElementAccess],
  [SyntaxKind.CallExpression, call],
  [SyntaxKind.NewExpression, call],
  [SyntaxKind.NumericLiteral, literal],
  [SyntaxKind.BigIntLiteral, literal],
  [SyntaxKind.StringLiteral, typeOfStringLiteral],
  [SyntaxKind.NoSubstitutionTemplateLiteral, () => STRING],
  [SyntaxKind.TemplateExpression, () => STRING],
  [SyntaxKind.TypeOfExpression, () => STRING],
  [SyntaxKind.TrueKeyword, () => PRIMITIVES.boolean],
  [SyntaxKind.FalseKeyword, () => PRIMITIVES.boolean],
  [SyntaxKind.ThisKeyword, typeOfThis],
  [SyntaxKind.NullKeyword, () => NULL],
  [SyntaxKind.OmittedExpression, () => VOID],
  [SyntaxKind.SpreadElement, () => ANY],
  [SyntaxKind.ParenthesizedExpression, inner],
  [SyntaxKind.SatisfiesExpression, inner],
  [SyntaxKind.NonNullExpression, (typer, node) => withoutNull(inner(typer, node))],
  [SyntaxKind.AwaitExpression, (typer, node) => awaited(typer, inner(typer, node))],
  [SyntaxKind.AsExpression, typeOfCast],
  [SyntaxKind.TypeAssertionExpression, typeOfCast],
  [SyntaxKind.PrefixUnaryExpression, typeOfUnary],
  [SyntaxKind.PostfixUnaryExpression, typeOfUnary],
  [SyntaxKind.BinaryExpression, typeOfBinary],
  [SyntaxKind.ConditionalExpression, typeOfConditional],
]);

/** JLS 15. Callers go through `Typer.typeOf`. What Java has no rule for keeps the checker's type. */
export function typeOfExpression(typer: Typer, node: ts.Expression): JavaType {
  const typing = TYPINGS.get(node.kind);
  return typing ? typing(typer, node as never) : typer.checkedType(node);
}

/** The type of an expression that stands where only a number or a boolean fits. */
export function operandType(typer: Typer, node: ts.Expression): JavaType {
  const type = typer.typeOf(node);
  if (type.kind === "primitive" || type.kind === "box" || type.kind === "host") return type;
  if (type.kind === "string") return couldBeChar(node) ? PRIMITIVES.char : type;
  if (type.kind !== "reference" && type.kind !== "variable" && type.kind !== "object") return type;
  // `o instanceof Integer` stands in for Java's cast.
  const narrowed = typer.checkedType(node);
  return narrowed.kind === "box" ? narrowed : type;
}

function typeOfStringLiteral(typer: Typer, node: ts.StringLiteral): JavaType {
  const isChar =
    couldBeChar(node) && typer.dialectOf(node).singleQuotedChars && node.getText(sourceFileOf(node)).startsWith("'");
  return isChar ? PRIMITIVES.char : STRING;
}

/** In an instance member `this` is the class. The checker would follow the control flow to say so. */
function typeOfThis(typer: Typer, node: ts.ThisExpression): JavaType {
  let member = scopeOf(node);
  while (!ts.isClassElement(member) && !(ts.isFunctionLike(member) && !ts.isArrowFunction(member)) && member.parent) {
    member = member.parent;
  }
  const isPlainMethod =
    (ts.isMethodDeclaration(member) || ts.isConstructorDeclaration(member)) && ts.isClassLike(member.parent);
  if (!isPlainMethod || hasModifier(member as ts.Declaration, ts.ModifierFlags.Static)) return typer.checkedType(node);
  return typer.once(instanceTypeIn, member as ts.MethodDeclaration, undefined) ?? typer.checkedType(node);
}

function instanceTypeIn(typer: Typer, { parameters, parent }: ts.MethodDeclaration): JavaType | undefined {
  if (parameters[0]?.name.getText() === "this" || !ts.isClassDeclaration(parent)) return undefined;
  return typer.checkedType(parent);
}

function typeOfCast(typer: Typer, node: ts.AssertionExpression): JavaType {
  return ts.isConstTypeReference(node.type) ? typer.typeOf(node.expression) : typer.annotatedType(node.type);
}

/** `+"7"` is JavaScript's way to parse, so there a one-unit literal stays a string. */
export function unaryOperandType(
  typer: Typer,
  { operator, operand }: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
): JavaType {
  const isParsed = operator === SyntaxKind.PlusToken && typer.typeOf(operand).kind === "string";
  return isParsed ? STRING : operandType(typer, operand);
}

/** JLS 15.14, 15.15. */
function typeOfUnary(typer: Typer, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): JavaType {
  if (node.operator === SyntaxKind.ExclamationToken) return PRIMITIVES.boolean;
  const type = unaryOperandType(typer, node);
  if (!isPrimitiveOrBox(type) || type.name === "boolean") return type === HOST_BIGINT ? type : HOST_NUMBER;
  return isIncrement(node as ts.Node) ? type : PRIMITIVES[promote(type.name)];
}

function typeOfBinary(typer: Typer, node: ts.BinaryExpression): JavaType {
  const { kind } = node.operatorToken;
  if (isAssignmentOperator(kind)) {
    const target = typer.typeOf(node.left);
    return target.kind === "union" ? target : withoutNull(target);
  }
  if (kind === SyntaxKind.CommaToken) return typer.typeOf(node.right);
  if (isShortCircuit(kind)) return typeOfShortCircuit(typer, node);
  const operator = operatorOf(node);
  if (!operator && kind !== SyntaxKind.AsteriskAsteriskToken) return PRIMITIVES.boolean;
  if (isConcatenation(typer, node)) return STRING;

  const left = operandType(typer, node.left);
  const right = operandType(typer, node.right);
  const result =
    operator && isPrimitiveOrBox(left) && isPrimitiveOrBox(right) && operationType(operator, left.name, right.name);
  if (result) return PRIMITIVES[result];
  if ([left, right].some((type) => type === HOST_BIGINT || primitiveOf(type) === "long")) return HOST_BIGINT;
  return operator === "+" && [left, right].some((type) => isUntyped(type) || type.kind === "union") ? ANY : HOST_NUMBER;
}

/** JLS 15.18.1: `+` or `+=` with a string on either side. A number cannot take `+=` of a string, only of a char. */
export function isConcatenation(typer: Typer, node: ts.BinaryExpression): boolean {
  const { kind } = node.operatorToken;
  if (kind !== SyntaxKind.PlusToken && kind !== SyntaxKind.PlusEqualsToken) return false;
  const left = typer.typeOf(node.left);
  if (left.kind === "string") return true;
  return typer.typeOf(node.right).kind === "string" && !(kind === SyntaxKind.PlusEqualsToken && isPrimitiveOrBox(left));
}

/** JLS 15.23, 15.24 on booleans. Otherwise the value is one of the operands, as in JavaScript. */
function typeOfShortCircuit(typer: Typer, node: ts.BinaryExpression): JavaType {
  const left = typer.typeOf(node.left);
  if (isCheckedRead(typer, node)) return left;
  const right = typer.typeOf(node.right);
  const { kind } = node.operatorToken;
  const isBoolean = primitiveOf(left) === "boolean" && primitiveOf(right) === "boolean";
  if (isBoolean && kind !== SyntaxKind.QuestionQuestionToken) return PRIMITIVES.boolean;
  if (kind === SyntaxKind.AmpersandAmpersandToken) {
    return left.kind === "primitive" || left.kind === "host" ? unionOf([left, right]) : unionOf([NULL, right]);
  }
  // A fallback takes the type of what it stands in for: `boxes.get(key) ?? 0` is a box.
  if (left.kind === "box" && (right.kind === "primitive" || couldBeChar(node.right))) return left;
  if (left.kind === "reference" || (left.kind === "variable" && left.boxes && right.kind === "primitive")) return left;
  if (left.kind === "primitive" && right.kind === "primitive" && !right.nullable) {
    const fits = left.name === right.name || fitsAsConstant(typer, node.right, left.name);
    if (fits) return withoutNull(left);
    if (left.name !== "boolean" && right.name !== "boolean" && promote(left.name, right.name) === left.name)
      return withoutNull(left);
  }
  return unionOf([withoutNull(left), right].filter((type, index) => index > 0 || type !== NULL));
}
