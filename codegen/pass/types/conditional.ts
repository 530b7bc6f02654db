import { SyntaxKind, type ts } from "ts-morph";
import { unwrap } from "../syntax/nodes";
import { unionOf } from "./classify";
import { fitsAsConstant } from "./constants";
import {
  BOXES,
  isHostNumeric,
  isNullable,
  isPrimitiveOrBox,
  primitiveOf,
  PRIMITIVES,
  REFERENCE,
  type BoxType,
  type JavaType,
  type PrimitiveType,
} from "./javaType";
import { couldBeChar } from "./literals";
import { promote } from "./primitiveRules";
import type { Typer } from "./typer";

interface Arm<Type extends JavaType = JavaType> {
  readonly node: ts.Expression;
  readonly type: Type;
}

/** JLS 15.25. */
export function typeOfConditional(typer: Typer, node: ts.ConditionalExpression): JavaType {
  const [a, b] = armsOf(typer, node);
  if (isPrimitiveArm(a) && isPrimitiveArm(b) && isStandalone(typer, node)) return standaloneType(typer, a, b);
  const [primitive, other] = a.type.kind === "primitive" ? [a, b] : [b, a];
  if (primitive.type.kind === "primitive" && !primitive.type.nullable && typer.dialectOf(node).javaCode) {
    if (unwrap(other.node).kind === SyntaxKind.NullKeyword) return BOXES[primitive.type.name];
    if (other.type.kind !== "host" && other.type.kind !== "null" && !isNullable(other.type)) return REFERENCE;
    if (other.type.kind === "string" || other.type.kind === "array") return REFERENCE;
  }
  const besideHost = isHostNumeric(a.type) || isHostNumeric(b.type);
  return unionOf([a, b].map(({ type }) => (besideHost && type.kind === "box" ? PRIMITIVES[type.name] : type)));
}

/** JLS 15.25.1, 15.25.2: a boolean or numeric conditional has a type of its own. Any other takes its slot's. */
export function isStandalone(typer: Typer, node: ts.ConditionalExpression): boolean {
  const [a, b] = armsOf(typer, node);
  return isPrimitiveArm(a) && isPrimitiveArm(b) && (a.type.name === "boolean") === (b.type.name === "boolean");
}

function armsOf(typer: Typer, { whenTrue, whenFalse }: ts.ConditionalExpression): [Arm, Arm] {
  const arm = (node: ts.Expression, other: ts.Expression): Arm => {
    const isChar = couldBeChar(node) && primitiveOf(typer.typeOf(other)) === "char";
    return { node, type: isChar ? PRIMITIVES.char : typer.typeOf(node) };
  };
  return [arm(whenTrue, whenFalse), arm(whenFalse, whenTrue)];
}

function isPrimitiveArm(arm: Arm): arm is Arm<PrimitiveType | BoxType> {
  return isPrimitiveOrBox(arm.type) && !isNullable(arm.type);
}

function standaloneType(typer: Typer, a: Arm<PrimitiveType | BoxType>, b: Arm<PrimitiveType | BoxType>): JavaType {
  if (a.type.name === b.type.name) return a.type.kind === b.type.kind ? a.type : PRIMITIVES[a.type.name];
  for (const [narrow, other] of [
    [a, b],
    [b, a],
  ]) {
    const { name } = narrow.type;
    if (name === "short" && other.type.name === "byte") return PRIMITIVES.short;
    if (other.type === PRIMITIVES.int && fitsAsConstant(typer, other.node, name)) return PRIMITIVES[name];
  }
  return PRIMITIVES[promote(a.type.name, b.type.name)];
}
