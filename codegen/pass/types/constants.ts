import { SyntaxKind, ts } from "ts-morph";
import { Byte } from "../../../runtime/java/lang/Byte";
import { Character } from "../../../runtime/java/lang/Character";
import { Double } from "../../../runtime/java/lang/Double";
import { Float } from "../../../runtime/java/lang/Float";
import { Integer } from "../../../runtime/java/lang/Integer";
import { Long } from "../../../runtime/java/lang/Long";
import { Short } from "../../../runtime/java/lang/Short";
import { doubleToInt, doubleToLong, longToFloat } from "../../../runtime/numbers/narrowing";
import { isAssignmentOperator, isFinal, isIncrement, someNode, unwrap } from "../syntax/nodes";
import { isShift, operatorOf, type Operator } from "../syntax/operators";
import { primitiveOf, type Primitive } from "./javaType";
import { couldBeChar, isNumberLiteral, literalOf, signedLiteral } from "./literals";
import { coercionIn } from "./loweredForms";
import { symbolOfReference } from "./members";
import { isIntegral, promote } from "./primitiveRules";
import type { Typer } from "./typer";

/** Integral constants are bigints whatever their width, floating ones numbers. */
export type Constant = bigint | number | boolean;

const BOX_CLASSES: Partial<Record<Primitive, object>> = {
  byte: Byte,
  short: Short,
  char: Character,
  int: Integer,
  long: Long,
  float: Float,
  double: Double,
};
const BITS = { byte: 8, short: 16, int: 32, long: 64 } as const;

/** JLS 5.1.2, 5.1.3 on a constant. */
export function convertConstant(value: Constant, to: Primitive): Constant {
  if (typeof value === "boolean" || to === "boolean") return value;
  if (to === "double") return Number(value);
  if (to === "float") return typeof value === "bigint" ? longToFloat(value) : Math.fround(value);
  const whole = typeof value === "bigint" ? value : to === "long" ? doubleToLong(value) : BigInt(doubleToInt(value));
  return to === "char" ? BigInt.asUintN(16, whole) : BigInt.asIntN(BITS[to], whole);
}

/** JLS 3.10.2: a literal that is given the type float rounds once, from its digits. */
export function floatLiteral(typer: Typer, expression: ts.Expression): number | undefined {
  const signed = signedLiteral(expression);
  const literal = signed && literalOf(typer, signed.literal);
  if (literal?.type.kind !== "primitive" || literal.type.name !== "double") return undefined;
  const isDecimal = !/^0[xob]/i.test(literal.spelling);
  const size = Float.parseFloat(isDecimal ? literal.spelling.replaceAll("_", "") : String(literal.written));
  return signed!.negative ? -size : size;
}

/** JLS 5.2: whether an int constant (or a narrower one) is representable in `to`. */
export function fitsAsConstant(typer: Typer, expression: ts.Expression, to: Primitive): boolean {
  if (to !== "byte" && to !== "short" && to !== "char") return false;
  const type = typer.typeOf(expression);
  if (type.kind === "primitive" ? type.name === "long" : !couldBeChar(expression)) return false;
  const value = typer.constantOf(expression);
  return typeof value === "bigint" && convertConstant(value, to) === value;
}

/** JLS 15.29. Callers go through `Typer.constantOf`. */
export function evaluate(typer: Typer, expression: ts.Expression): Constant | undefined {
  const node = unwrap(expression);
  if (node !== expression) return typer.constantOf(node);
  if (ts.isStringLiteral(node)) return couldBeChar(node) ? BigInt(node.text.charCodeAt(0)) : undefined;
  const type = typer.typeOf(node);
  if (type.kind !== "primitive") return undefined;
  const value = evaluateUnconverted(typer, node, type.name);
  return value === undefined ? undefined : convertConstant(value, type.name);
}

function evaluateUnconverted(typer: Typer, node: ts.Expression, type: Primitive): Constant | undefined {
  if (isNumberLiteral(node)) {
    const { written } = literalOf(typer, node);
    return isIntegral(type) ? BigInt(written) : written;
  }
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
    return node.kind === SyntaxKind.TrueKeyword;
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) return constantVariable(typer, node, type);
  if (ts.isAssertionExpression(node)) return constantAs(typer, node.expression, type);
  if (ts.isPrefixUnaryExpression(node)) return unary(node.operator, typer.constantOf(node.operand));
  if (ts.isBinaryExpression(node)) return unsignedShift(typer, node) ?? binary(typer, node, type);
  if (ts.isCallExpression(node)) return coerced(typer, node);
  if (!ts.isConditionalExpression(node)) return undefined;
  const [test, whenTrue, whenFalse] = [node.condition, node.whenTrue, node.whenFalse].map((part) =>
    typer.constantOf(part),
  );
  if (typeof test !== "boolean" || whenTrue === undefined || whenFalse === undefined) return undefined;
  return test ? whenTrue : whenFalse;
}

/** A constant stays one in a lowered file. */
function coerced(typer: Typer, node: ts.CallExpression): Constant | undefined {
  const coercion = coercionIn(typer, node);
  if (!coercion || coercion.name === "BigInt.asUintN") return undefined;
  const value = typer.constantOf(coercion.operand);
  if (coercion.name !== "Math.imul") return value;
  const factor = typer.constantOf(node.arguments[0]);
  return typeof factor === "bigint" && typeof value === "bigint" ? factor * value : undefined;
}

/** `BigInt.asUintN(64, a) >> n` is a lowered `a >>> n`. */
function unsignedShift(typer: Typer, node: ts.BinaryExpression): Constant | undefined {
  const coercion = coercionIn(typer, node.left);
  if (coercion?.name !== "BigInt.asUintN" || operatorOf(node) !== ">>") return undefined;
  const [value, count] = [coercion.operand, node.right].map((part) => typer.constantOf(part));
  return typeof value === "bigint" && typeof count === "bigint" ? BigInt.asUintN(64, value) >> count : undefined;
}

function constantAs(typer: Typer, node: ts.Expression, type: Primitive): Constant | undefined {
  return (type === "float" ? floatLiteral(typer, node) : undefined) ?? typer.constantOf(node);
}

/** JLS 4.12.4. */
function constantVariable(typer: Typer, node: ts.Expression, type: Primitive): Constant | undefined {
  const symbol = symbolOfReference(typer, node);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)))
    return undefined;
  if (!isFinal(declaration)) return undefined;
  const owner = ts.isClassDeclaration(declaration.parent) ? declaration.parent.name : undefined;
  const box = owner && typer.runtime.boxOf(typer.symbolOf(owner));
  if (box) {
    // Declaration files drop initialisers, so the runtime's own constants are read from the runtime.
    const value: unknown = Reflect.get(BOX_CLASSES[box] ?? {}, symbol.name);
    if (typeof value !== "number" && typeof value !== "bigint") return undefined;
    return isIntegral(type) ? BigInt(value) : value;
  }
  const { initializer } = declaration;
  if (!initializer || !typer.dialectOf(declaration).javaRules) return undefined;
  if (
    ts.isPropertyDeclaration(declaration) &&
    typer.once(namesAssignedInConstructor, declaration.parent, []).includes(symbol.name)
  ) {
    return undefined;
  }
  return constantAs(typer, initializer, type);
}

/** Unlike a `final` field, a `readonly` one with an initialiser may be assigned again. */
function namesAssignedInConstructor(_typer: Typer, owner: ts.ClassLikeDeclaration): string[] {
  const names: string[] = [];
  for (const member of owner.members.filter(ts.isConstructorDeclaration)) {
    someNode(member, (node) => {
      const isAssignment = ts.isBinaryExpression(node) && isAssignmentOperator(node.operatorToken.kind);
      const target = isAssignment ? node.left : isIncrement(node) ? node.operand : undefined;
      if (target && ts.isPropertyAccessExpression(target)) names.push(target.name.text);
      return false;
    });
  }
  return names;
}

function unary(operator: SyntaxKind, value: Constant | undefined): Constant | undefined {
  if (typeof value === "boolean") return operator === SyntaxKind.ExclamationToken ? !value : undefined;
  if (value === undefined) return undefined;
  if (operator === SyntaxKind.TildeToken) return ~value;
  return operator === SyntaxKind.MinusToken ? -value : operator === SyntaxKind.PlusToken ? value : undefined;
}

function binary(typer: Typer, node: ts.BinaryExpression, type: Primitive): Constant | undefined {
  if (isAssignmentOperator(node.operatorToken.kind)) return undefined;
  const left = typer.constantOf(node.left);
  const right = left === undefined ? undefined : typer.constantOf(node.right);
  if (left === undefined || right === undefined) return undefined;
  if (type === "boolean") {
    const [leftType, rightType] = [node.left, node.right].map((side) => primitiveOf(typer.typeOf(side)) ?? "char");
    const common = leftType === "boolean" ? leftType : promote(leftType, rightType);
    return TESTS[ts.tokenToString(node.operatorToken.kind)!]?.(
      convertConstant(left, common),
      convertConstant(right, common),
    );
  }
  const operator = operatorOf(node);
  if (!operator) return undefined;
  const a = convertConstant(left, type);
  const b = isShift(operator) ? right : convertConstant(right, type);
  if (typeof a === "bigint" && typeof b === "bigint") return INTEGRAL[operator](a, b, type === "long" ? 64 : 32);
  return typeof a === "number" && typeof b === "number" ? FLOATING[operator]?.(a, b) : undefined;
}

const INTEGRAL: Readonly<Record<Operator, (a: bigint, b: bigint, bits: number) => bigint | undefined>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? undefined : a / b),
  "%": (a, b) => (b === 0n ? undefined : a % b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b, bits) => a << (b & BigInt(bits - 1)),
  ">>": (a, b, bits) => a >> (b & BigInt(bits - 1)),
  ">>>": (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
};

const FLOATING: Readonly<Partial<Record<Operator, (a: number, b: number) => number>>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

const TESTS: Readonly<Partial<Record<string, (a: Constant, b: Constant) => Constant>>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "===": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "!==": (a, b) => a !== b,
  "^": (a, b) => a !== b,
  "&": (a, b) => a && b,
  "&&": (a, b) => a && b,
  "|": (a, b) => a || b,
  "||": (a, b) => a || b,
};
