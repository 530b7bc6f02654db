// JLS 10, 15.10.
import { innermost, knowsElementType } from "../plan/arrays";
import { as, call, create, index, invoke, NULL, word } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { type ArrayType, BOOLEAN, erasure, INT, type Type } from "../types/index";
import { fitted } from "./conversions";
import { expression, into, placed } from "./expressions";
import { operand } from "./operators";
import { helper, runtime, type Scope, type Value } from "./scope";
import { shown } from "./shownTypes";
import { argumentText, hasValue, typedArrayOf, typeValue, written } from "./types";

/** `a[i]`, with the type of the array's elements. */
export function element(scope: Scope, node: Java.Index): Value {
  const given = expression(scope, node.array);
  const { code, type } =
    given.type.kind === "array" ? given : fitted(scope, given, shown(scope.plan, erasure(node.array.type)));
  return { code: index(code, operand(scope, node.index)), type: (type as ArrayType).element };
}

export function arrayCreation(scope: Scope, node: Java.NewArray): Value {
  if (node.initializer) return arrayInitializer(scope, node.initializer);
  return newArray(
    scope,
    node.type,
    node.lengths.map((length) => into(scope, length, INT, INT)),
    node,
  );
}

export function newArray(scope: Scope, javaType: Type, lengths: readonly Expression[], at: Java.Node): Value {
  const type = shown(scope.plan, javaType) as ArrayType;
  const last = lengths.reduce<Type>((outer) => (outer as ArrayType).element, type);
  if (lengths.length === 1) {
    const typed = typedArrayOf(type.element);
    if (typed) return { code: create(word(typed), lengths), type };
    const code =
      type.element === BOOLEAN
        ? helper(scope, "arrayOfFalse", ...lengths)
        : call(runtime(scope, "arrayOfNulls"), lengths, [argumentText(scope, type.element)]);
    return { code: told(scope, code, javaType, at), type };
  }
  const [name, first] = isTold(scope, javaType)
    ? ["newArrayOf", typeValue(scope, erasure(javaType), at)]
    : ["newArray", last === BOOLEAN ? word("false") : typedArrayOf(last) ? word(typedArrayOf(last)!) : NULL];
  return { code: call(runtime(scope, name), [first, ...lengths], [written(scope, type)]), type };
}

export function arrayInitializer(scope: Scope, node: Java.ArrayInitializer): Value {
  const type = shown(scope.plan, node.type) as ArrayType;
  const slot = (node.type as ArrayType).element;
  let end = node.start;
  const elements = node.elements.map((one) => {
    const code = placed(scope, into(scope, one, type.element, slot), end, one);
    end = one.end;
    return code;
  });
  const literal: Expression = { kind: "array", elements, closing: scope.comments.between(end, node.end) };
  return { code: told(scope, as(literal, written(scope, type)), node.type, node), type };
}

function isTold(scope: Scope, type: Type): boolean {
  const inner = erasure(innermost(type));
  if (inner.kind === "class" ? !hasValue(scope, inner.symbol) : inner.kind !== "primitive") return false;
  for (let level = erasure(type); level.kind === "array"; level = level.element) {
    if (!typedArrayOf(level.element) && knowsElementType(scope.plan, level.element)) return true;
  }
  return false;
}

/** A new array, which is told its element type if the program can tell. */
export function told(scope: Scope, code: Expression, type: Type, at: Java.Node): Expression {
  if (type.kind !== "array" || typedArrayOf(type.element) || !isTold(scope, type)) return code;
  return helper(scope, "arrayOf", typeValue(scope, erasure(type.element), at), code);
}

/** JLS 15.12.4.2: the array for the variable arguments that TypeScript code has given one by one. */
export function collected(scope: Scope, rest: Expression, type: Type, at: Java.Node): Expression {
  const typed = typedArrayOf((type as ArrayType).element);
  return typed ? create(word(typed), [rest]) : told(scope, rest, type, at);
}

/** JLS 10.7. */
export function arrayClone(scope: Scope, array: Value, type: Type): Value {
  const isTyped = type.kind === "array" && typedArrayOf(type.element);
  return { ...array, code: isTyped ? invoke(array.code, "clone") : helper(scope, "cloneArray", array.code) };
}
