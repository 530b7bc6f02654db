// JLS 5.5, 15.16. A cast between primitives and boxes is the pass's. One between references is checked here.
import { spellable } from "../plan/classNames";
import { distinctStrings } from "../plan/distinctStrings";
import { arrow, as, binary, call, prefix, text, word } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { withoutParentheses } from "../syntax/walk";
import { DOUBLE, erasure, FLOAT, isClass, isRaw, isSubtype, type Type, unboxed } from "../types/index";
import { castTo, convert, exactly, retype } from "./conversions";
import { expression } from "./expressions";
import { helper, type Scope, type Value } from "./scope";
import { ANY, formOfType, objectType, shown } from "./shownTypes";
import { annotation, boxOf, typeValue, written } from "./types";

export function cast(scope: Scope, node: Java.Cast): Value {
  const value = expression(scope, node.operand);
  const to = node.typeNode.type;
  const { kind } = withoutParentheses(node.operand);
  // The function of a raw type gives an Object, which TypeScript would refuse for the type arguments that come later.
  if (kind === "Lambda" || kind === "MethodReference") return isRaw(to) ? retype(scope, value, value.type) : value;
  // `1.1 as float` is the literal 1.1f, which is rounded once.
  if (to === FLOAT && value.type === DOUBLE && node.operand.constant !== undefined)
    return castTo(scope, as(value.code, written(scope, DOUBLE)), FLOAT);
  return checkedCast(scope, value, node.operand.type, to, node);
}

export function checkedCast(scope: Scope, value: Value, from: Type, to: Type, at: Java.Node): Value {
  if (to.kind === "primitive") {
    const box = from.kind === "primitive" ? undefined : boxOf(scope, unboxed(from) ?? to);
    return convert(scope, box ? checkedCast(scope, value, from, box, at) : value, to);
  }
  const target = shown(scope.plan, to);
  if (from.kind === "primitive") return exactly(scope, convert(scope, value, to), target);
  const sources = from.kind === "intersection" ? from.parts : [from];
  const unproven = (to.kind === "intersection" ? to.parts : [to])
    .map(erasure)
    .filter((part) => !sources.some((source) => isSubtype(source, part) || isSubtype(erasure(source), part)));
  if (unproven.length === 0) return narrowed(scope, value, target);
  let { code } = convert(scope, value, objectType(scope.plan));
  for (const part of unproven.slice(1).reverse()) code = checking(scope, code, part, at);
  return checkedAs(scope, code, unproven[0], target, at);
}

/** The value, checked for an erased type, and then taken for the shown type `target`. */
export function checkedAs(scope: Scope, code: Expression, erased: Type, target: Type, at: Java.Node): Value {
  const type = givesItsType(scope, erased) ? shown(scope.plan, erased) : ANY;
  return narrowed(scope, { code: checking(scope, code, erased, at), type }, target, true);
}

/** V8 learns at each `instanceof` which class it tests for. In the runtime's `cast`, which all share, it cannot. */
export function checking(scope: Scope, code: Expression, type: Type, at: Java.Node): Expression {
  if (isClass(type, "java.lang.String") && distinctStrings(scope.plan).creations.size > 0)
    return helper(scope, "castToString", code);
  const holder = typeValue(scope, type, at, true);
  if (type.kind !== "class" || type.symbol.isInterface || !givesItsType(scope, type))
    return helper(scope, "cast", code, holder);
  const { symbol } = type;
  if (!scope.casts.has(symbol)) {
    const value = word("value");
    const test = instanceTest(scope, value, type, at);
    const body: Expression = {
      kind: "conditional",
      test,
      whenTrue: value,
      whenFalse: helper(scope, "cast", value, holder),
    };
    // At the top of the module, no type variable is in scope.
    const result = annotation({ ...scope, member: undefined, isStatic: true }, type);
    const name = scope.imports.reserve(spellable(`as${symbol.name}`));
    scope.casts.set(symbol, { name, value: arrow([{ name: "value", type: "unknown" }], body, result) });
  }
  return call(word(scope.casts.get(symbol)!.name), [code]);
}

/** For an erased type. */
export function instanceTest(scope: Scope, code: Expression, type: Type, at: Java.Node): Expression {
  if (isClass(type, "java.lang.String")) return binary(prefix("typeof ", code), "===", text("string"));
  return binary(code, "instanceof", typeValue(scope, type, at));
}

/** Whether TypeScript can read the type off the value that `cast` is given. */
function givesItsType({ plan }: Scope, type: Type): boolean {
  if (formOfType(plan, type) !== "object") return false;
  if (type.kind !== "class" || type.symbol.declaration) return true;
  return !type.symbol.isInterface && plan.library.classOf(type.symbol) !== undefined;
}

/** A value that is known to be of the shown type `target`. */
export function narrowed(scope: Scope, value: Value, target: Type, isOpaque = false): Value {
  if (isOpaque && value.type === ANY) return retype(scope, { code: as(value.code, "unknown"), type: ANY }, target);
  return exactly(scope, value, target);
}
