import { ts } from "ts-morph";
import { outermost, unwrap } from "../syntax/nodes";
import { fitsAsConstant } from "../types/constants";
import { operandType } from "../types/expressions";
import {
  alternativesOf,
  boxed,
  holdsBoxes,
  isBigInt,
  isContainer,
  isHostNumeric,
  isNullable,
  isPrimitiveOrBox,
  isUntyped,
  PRIMITIVES,
  UNKNOWN,
  VOID,
  withoutNull,
  type UnionType,
} from "../types/javaType";
import type { BoxType, JavaType, Primitive, PrimitiveType } from "../types/javaType";
import { widensInPlace, widensTo } from "../types/primitiveRules";
import { findMismatch } from "../types/representation";
import { awaited } from "../types/structure";
import { boundOf, isSubtype } from "../types/subtyping";
import { box, castToBox, unbox } from "./boxing";
import { forbidConversion, forbidUndetermined, refuse } from "./complaints";
import type { Lowering } from "./lowering";
import { checkPassing, checkPositions } from "./passing";
import { convertHost, convertPrimitive, settle } from "./primitiveConversion";
import { doubtConversion } from "./readings/conversions";
import { toText } from "./stringConversion";
import { amend, primary, retyped, type Value } from "./value";

/** JLS 5.2, 5.3: converts `value`, the code for `node`, as a variable or parameter of type `slot` needs it. */
export function assign(lowering: Lowering, node: ts.Expression, value: Value, slot: JavaType | undefined): Value {
  if (!slot || slot === value.type || slot === VOID || isUntyped(slot)) return settle(lowering, value);
  const converted = convert(lowering, node, value, slot);
  if (!converted) {
    forbidConversion(lowering, node, value.type, slot);
    return primary(value.code, slot);
  }
  if (converted.code !== value.code) doubtConversion(lowering, node, value.type, converted.type, slot);
  const acceptsAbsence = slot.kind !== "primitive" || slot.nullable;
  if (value.type.kind === "primitive" && value.type.nullable && acceptsAbsence && converted.code !== value.code) {
    refuse(
      lowering,
      node,
      "A conversion of a primitive that may be undefined",
      "Give it a default with `??`, or assert it with `!`.",
    );
  }
  return converted;
}

function convert(lowering: Lowering, node: ts.Expression, value: Value, slot: JavaType): Value | undefined {
  const { typer } = lowering;
  const { type } = value;
  if (type === VOID) return value;
  if (slot.kind === "printable") return toText(lowering, value);
  const isReference = (each: JavaType): boolean =>
    alternativesOf(each).every((member) => member.kind !== "primitive" && !isHostNumeric(member));
  if (lowering.dialect.resolved && isReference(type) && isReference(slot)) return value;
  if (slot.kind === "union") return toUnion(lowering, node, value, slot);
  if (type.kind === "union") {
    const isPromise = (member: JavaType): boolean => awaited(typer, member) !== member;
    const given = type.members.some(isPromise) && isPrimitiveOrBox(slot) ? awaited(typer, type) : type;
    if (!isContainer(slot) && findMismatch(typer, given, slot)) return undefined;
    checkPassing(lowering, node, given, slot);
    return value;
  }
  if (isPrimitiveOrBox(slot)) return toPrimitiveOrBox(lowering, node, value, slot);
  if (isHostNumeric(slot) && isPrimitiveOrBox(type)) {
    const fits = type.name !== "boolean" && isBigInt(type) === isBigInt(slot);
    return fits ? settle(lowering, unbox(lowering, value)) : undefined;
  }
  if (type.kind === "primitive") return toReference(lowering, value, slot);
  if (isHostNumeric(type) && slot.kind !== "variable" && holdsBoxes(slot)) {
    lowering.report(node, {
      code: "untyped-number",
      message: "a JavaScript number has no Java type to be boxed as",
      remedy: `Say which it is, as in \`(…) as ${isBigInt(type) ? "long" : "int"}\`.`,
    });
    return value;
  }
  if (type.kind === "box" && (slot.kind === "string" || (holdsBoxes(slot) && !isSubtype(typer, type, slot))))
    return undefined;
  // An async function may return a promise of its result.
  const isAwaited = ts.isReturnStatement(outermost(node).parent) || ts.isArrowFunction(outermost(node).parent);
  checkPassing(lowering, node, isAwaited && awaited(typer, slot) === slot ? awaited(typer, type) : type, slot);
  return value;
}

function toUnion(lowering: Lowering, node: ts.Expression, value: Value, slot: UnionType): Value | undefined {
  const { typer } = lowering;
  const { type } = value;
  if (slot.byPosition) {
    checkPositions(lowering, node, slot.byPosition);
    return value;
  }
  if (slot.isUndetermined) {
    const suits = (member: JavaType): boolean =>
      !findMismatch(typer, type, member) ||
      (member.kind === "primitive" && type.kind === "primitive" && fitsAsConstant(typer, node, member.name));
    if (!slot.members.every(suits)) forbidUndetermined(lowering, node, type, slot);
    else if (isUntyped(type)) checkPassing(lowering, node, type, slot);
    return settle(lowering, value);
  }
  const member = memberFor(lowering, node, type, slot.members);
  if (member) return convert(lowering, node, value, member);
  const isScalar = isPrimitiveOrBox(type) || isHostNumeric(type);
  if (type.kind === "primitive" || (isScalar && findMismatch(typer, type, slot))) return undefined;
  checkPassing(lowering, node, type, slot);
  return value;
}

/** JLS 5.1.7, then 5.1.5. A slot of JavaScript's, such as `{}`, takes the primitive as it is. */
function toReference(lowering: Lowering, value: Value, slot: JavaType): Value | undefined {
  if (slot.kind === "string" || slot.kind === "array") return undefined;
  const bound = slot.kind === "variable" && slot.boxes ? boundOf(lowering.typer, slot) : slot;
  if (!holdsBoxes(bound)) return settle(lowering, value);
  return isSubtype(lowering.typer, boxed(value.type), bound) ? box(lowering, value) : undefined;
}

function toPrimitiveOrBox(
  lowering: Lowering,
  node: ts.Expression,
  value: Value,
  slot: PrimitiveType | BoxType,
): Value | undefined {
  const finish = (converted: Value, before: Value): Value => {
    if (converted.code !== before.code) lowering.count("conversion");
    return slot.kind === "box" ? box(lowering, converted) : converted;
  };
  const narrowed = holdsBoxes(value.type) ? operandType(lowering.typer, node) : undefined;
  const type = narrowed?.kind === "box" ? narrowed : value.type;
  switch (type.kind) {
    case "null":
      return slot.kind === "box" || slot.nullable || (slot.name === "boolean" && !lowering.dialect.javaCode)
        ? value
        : undefined;
    case "host":
      if (slot.kind === "box" && isUntyped(type)) return castToBox(lowering, value, slot.name, "boxHost");
      if (slot.name === "boolean" && isHostNumeric(type)) return undefined;
      if (isNullable(slot) && isUntyped(type) && slot.name !== "boolean") {
        refuse(
          lowering,
          node,
          `An \`any\` that flows into an optional ${slot.name}`,
          `Cast it, \`… as ${slot.name}\`, if it is never undefined.`,
        );
      }
      return finish(convertHost(lowering, value, slot.name), value);
    case "box": {
      if (slot.kind === "box") return type.name === slot.name ? value : undefined;
      if (!widensTo(type.name, slot.name)) return undefined;
      const primitive = unbox(lowering, amend(value, { type }));
      return finish(convertPrimitive(lowering, primitive, slot.name), primitive);
    }
    case "primitive": {
      const isAllowed = slot.kind === "box" ? type.name === slot.name : widensTo(type.name, slot.name);
      if (!isAllowed && !narrowsAsConstant(lowering, node, slot.name)) return undefined;
      const converted = convertPrimitive(lowering, retyped(value, withoutNull(type)), slot.name);
      return finish(converted, type.name === slot.name ? converted : value);
    }
    case "object":
      // An async function may return a promise of its result.
      if (!type.type.getProperty("then")) return undefined;
      checkPassing(lowering, node, awaited(lowering.typer, type), slot);
      return value;
    case "variable":
      if (!type.boxes && slot.name !== "boolean") checkPassing(lowering, node, UNKNOWN, slot);
      return type.boxes ? undefined : value;
    default:
      return undefined;
  }
}

/** JLS 5.2: a constant narrows by itself if it fits, and so does a choice between such constants. */
function narrowsAsConstant(lowering: Lowering, expression: ts.Expression, to: Primitive): boolean {
  const node = unwrap(expression);
  if (fitsAsConstant(lowering.typer, node, to)) return true;
  return (
    ts.isConditionalExpression(node) &&
    [node.whenTrue, node.whenFalse].every((arm) => narrowsAsConstant(lowering, arm, to))
  );
}

/** The member of a union that takes a value with the least conversion. */
function memberFor(
  { typer }: Lowering,
  node: ts.Expression,
  type: JavaType,
  members: readonly JavaType[],
): JavaType | undefined {
  if (!isPrimitiveOrBox(type)) {
    const numeric = members.filter((member) => isPrimitiveOrBox(member) && member.name !== "boolean");
    if (!isHostNumeric(type) || members.includes(type)) return undefined;
    const alike = numeric.length > 1 ? numeric.filter((member) => isBigInt(member) === isBigInt(type)) : numeric;
    return alike.length === 1 ? alike[0] : undefined;
  }
  const isHostObject = (member: JavaType): boolean => member.kind === "object" && !holdsBoxes(member);
  const preferences: ((member: JavaType) => boolean)[] = [
    (member) => member === withoutNull(type),
    (member) =>
      member.kind === "primitive"
        ? type.kind === "primitive" && widensInPlace(type.name, member.name)
        : isSubtype(typer, type, member),
    (member) => isSubtype(typer, PRIMITIVES[type.name], member),
    (member) => !isHostObject(member) && isSubtype(typer, boxed(type), member),
    (member) => isPrimitiveOrBox(member) && fitsAsConstant(typer, node, member.name),
    (member) => isHostObject(member) && member.kind === "object" && member.type.getProperties().length === 0,
  ];
  return preferences.map((prefers) => members.find(prefers)).find(Boolean);
}
