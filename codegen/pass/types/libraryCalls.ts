// Functions of JavaScript's library whose declarations hide the Java type that a value has, or enters.
import { ts } from "ts-morph";
import { outermost, unwrap } from "../syntax/nodes";
import type { Invocation } from "./callees";
import type { Call } from "./calls";
import { parameterCount, parameterType, resultType } from "./functions";
import {
  HOST_BIGINT,
  HOST_NUMBER,
  isContainer,
  isJavaNumeric,
  PRIMITIVES,
  withoutNull,
  type ArrayType,
  type JavaType,
} from "./javaType";
import { symbolOfReference } from "./members";
import { slotsByPosition } from "./positions";
import { declaredSlotOf } from "./slots";
import { elementOf, isTuple, soleSignature } from "./structure";
import type { Typer } from "./typer";

/** The methods of a typed array that hand its elements out. */
const GIVE_ELEMENTS: ReadonlySet<string> = new Set(
  `at entries every filter find findIndex findLast findLastIndex forEach map reduce reduceRight some sort toSorted
   values`.split(/\s+/),
);

export function libraryCall(typer: Typer, node: Invocation): Call | undefined {
  const target = unwrap(node.expression);
  if (ts.isIdentifier(target)) return target.text === "Array" ? arrayCreation(typer, node) : undefined;
  if (!ts.isPropertyAccessExpression(target) || !ts.isCallExpression(node)) return undefined;
  const name = target.name.text;
  if (name === "assign" && symbolOfReference(typer, target.expression) === typer.runtime.global("Object"))
    return objectAssign(typer, node);
  if (name === "call" || name === "apply" || name === "bind") return indirectCall(typer, node, target);
  const receiver = GIVE_ELEMENTS.has(name) ? typer.typeOf(target.expression) : undefined;
  return receiver?.kind === "array" && receiver.typed ? typedArrayMethod(typer, node, receiver, name) : undefined;
}

/** `new Array(n)` is an `any[]` to the checker. It is the array that its slot declares. */
function arrayCreation(typer: Typer, node: Invocation): Call | undefined {
  const isArray = symbolOfReference(typer, node.expression) === typer.runtime.global("Array");
  const slot = isArray && !node.typeArguments ? declaredSlotOf(typer, outermost(node)) : undefined;
  if (slot?.kind !== "array" || slot.typed || isTuple(typer, slot) || node.arguments?.length !== 1) return undefined;
  const size = typer.typeOf(node.arguments[0]);
  return size.kind === "host" || isJavaNumeric(size)
    ? { slots: [HOST_NUMBER], result: () => withoutNull(slot) }
    : undefined;
}

/** `Object.assign(target, source)` stores into the target's members. */
function objectAssign(typer: Typer, node: ts.CallExpression): Call | undefined {
  const [first] = node.arguments;
  const target = first && !ts.isObjectLiteralExpression(unwrap(first)) ? typer.typeOf(first) : undefined;
  if (!target || !isContainer(target)) return undefined;
  const result = (): JavaType => (target.bindings ? target : typer.checkedType(node));
  return { slots: node.arguments.map(() => target), result };
}

/** `f.call(receiver, a, b)`, `f.bind(receiver, a)` and `f.apply(receiver, [a, b])` pass arguments to `f`. */
function indirectCall(typer: Typer, node: ts.CallExpression, method: ts.PropertyAccessExpression): Call | undefined {
  const callee = soleSignature(typer.typeOf(method.expression));
  const args = node.arguments.slice(1);
  if (!callee || callee.signature.typeParameters || node.arguments.slice(0, 1).some(ts.isSpreadElement))
    return undefined;
  if (callee.type.getProperties().some(({ name }) => name === method.name.text)) return undefined;
  const { signature, bindings } = callee;
  const slotAt = (position: number): JavaType | undefined => parameterType(typer, signature, position, bindings);
  const count = parameterCount(typer, signature);
  const result = (): JavaType =>
    method.name.text === "bind" ? typer.checkedType(node) : resultType(typer, signature, bindings);
  if (method.name.text !== "apply")
    return { slots: [undefined, ...slotsByPosition(typer, args, count, slotAt)], result };
  const listed = args[0] && unwrap(args[0]);
  const length = Math.max(count, listed && ts.isArrayLiteralExpression(listed) ? listed.elements.length : 0);
  const byPosition = Array.from({ length }, (_, position) => slotAt(position));
  return { slots: [undefined, { kind: "union", members: [], isUndetermined: true, byPosition }], result };
}

/** An `Int32Array` declares `number` where it gives an int, so the method is read from `Array<int>`. */
function typedArrayMethod(typer: Typer, node: ts.CallExpression, array: ArrayType, name: string): Call | undefined {
  const { checker } = typer;
  const generic = checker.getDeclaredTypeOfSymbol(typer.runtime.global("Array")!) as ts.GenericType;
  const method = array.type.getProperty(name) && generic.getProperty(name);
  const overloads = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
  const signature = name.startsWith("reduce") && node.arguments.length < 2 ? overloads[0] : overloads.at(-1);
  if (!signature) return undefined;
  const bindings = new Map<ts.Type, JavaType>([
    [generic.typeParameters![0], elementOf(typer, array)],
    [generic, withoutNull(array)],
  ]);
  const [variable] = signature.typeParameters ?? [];
  // What `map` is given is stored, which converts it.
  if (name === "map") bindings.set(variable, array.typed === "long" ? HOST_BIGINT : HOST_NUMBER);
  else if (variable) bindings.set(variable, accumulatorOf(typer, node));
  return {
    slots: node.arguments.map((_, index) => parameterType(typer, signature, index, bindings)),
    result: () => (name === "map" ? withoutNull(array) : resultType(typer, signature, bindings)),
  };
}

function accumulatorOf(typer: Typer, node: ts.CallExpression): JavaType {
  const initial = typer.checkedType(node.arguments[1]);
  const isStated = !node.typeArguments && initial.kind === "primitive";
  return isStated ? PRIMITIVES[initial.name] : typer.checkedType(node);
}
