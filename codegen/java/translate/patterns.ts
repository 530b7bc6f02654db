// JLS 14.30, 15.20.2. A pattern's variable is declared before the statement, and assigned when the test succeeds.
import { accessorOf, componentCast } from "../plan/erasure";
import { memberNames } from "../plan/memberNames";
import { mayBePolluted } from "../plan/pollution";
import { arrow, as, binary, invoke, joined, NULL, TRUE, variable, word } from "../print/build";
import type { Expression } from "../print/tree";
import type * as Java from "../syntax/tree";
import { isPattern } from "../syntax/walk";
import { type ClassType, erasure, isClass, isSubtype, type LocalSymbol, signatureIn, type Type } from "../types/index";
import { instanceTest, narrowed } from "./casts";
import { convert } from "./conversions";
import { readChecked } from "./erasure";
import { expression } from "./expressions";
import { isTestedAgain } from "./narrowing";
import { helper, type Scope, temporary, type Value } from "./scope";
import { ANY, bindingsOf, formOfType, instantiate, objectType, shown } from "./shownTypes";
import { annotation, written } from "./types";

export function instanceOf(scope: Scope, { operand, test }: Java.InstanceOf): Expression {
  const value = expression(scope, operand);
  if (!isPattern(test)) return typeTest(scope, value, operand.type, test.type, test);
  return joined("&&", matching(scope, value, operand.type, test, false));
}

/** Whether the value, of the Java type `from`, is an instance of `to`. */
export function typeTest(scope: Scope, value: Value, from: Type, to: Type, at: Java.Node): Expression {
  const type = erasure(to);
  if (isSubtype(erasure(from), type) && !mayBePolluted(scope.plan, type)) return binary(value.code, "!==", NULL);
  const { code } = value;
  // After a failed test against an interface without members, TypeScript would leave nothing of the variable's type.
  const isOpaque =
    type.kind === "array" || (type.kind === "class" && type.symbol.isInterface && !type.symbol.declaration);
  const isHidden =
    isOpaque ||
    isClass(value.type, "java.lang.String") ||
    (isClass(type, "java.lang.String") && isTestedAgain(at.parent)) ||
    [type, value.type].some((one) => formOfType(scope.plan, one) !== "object");
  return instanceTest(scope, isHidden ? as(code, "unknown") : code, type, at);
}

/** The conditions under which the value matches, in order. Within a record, an unconditional pattern matches null. */
export function matching(
  scope: Scope,
  value: Value,
  from: Type,
  pattern: Java.Pattern,
  takesNull: boolean,
): Expression[] {
  const target = shown(scope.plan, pattern.type);
  const symbol =
    pattern.kind === "TypePattern" && pattern.variable.name !== "_"
      ? (pattern.variable.symbol as LocalSymbol)
      : undefined;
  const bind = (code: Expression): Expression => binary(word(declareBinding(scope, symbol!)), "=", code);
  if (pattern.kind === "TypePattern" && takesNull && pattern.isUnconditional)
    return [binary(symbol ? bind(convert(scope, value, symbol.type).code) : value.code, ",", TRUE)];
  if (pattern.kind === "TypePattern" && !symbol) return [typeTest(scope, value, from, pattern.type, pattern)];
  const [first, again] = reusable(scope, value);
  const test = typeTest(scope, first, from, pattern.type, pattern);
  const matched = narrowed(scope, again, target);
  if (pattern.kind === "TypePattern") return [test, binary(bind(matched.code), "!==", NULL)];
  return [test, ...pattern.components.flatMap((_, index) => component(scope, matched, pattern, index))];
}

function component(scope: Scope, record: Value, pattern: Java.RecordPattern, index: number): Expression[] {
  const { plan } = scope;
  const { symbol } = pattern.type as ClassType;
  const { name } = symbol.declaration!.components[index];
  const accessor = accessorOf(symbol, name);
  const from = signatureIn(pattern.type, accessor).result;
  const type = instantiate(shown(plan, accessor.result), bindingsOf(record.type as ClassType));
  const read = invoke(record.code, memberNames(plan).of(accessor));
  const given = { code: accessor.declaration ? helper(scope, "matchedComponent", arrow([], read)) : read, type };
  const cast = componentCast(plan, accessor, from);
  const value = cast ? readChecked(scope, given, from, cast, pattern) : given;
  return matching(
    scope,
    value.type === ANY ? narrowed(scope, value, objectType(plan)) : value,
    from,
    pattern.components[index],
    true,
  );
}

export function declareBinding(scope: Scope, symbol: LocalSymbol): string {
  const name = scope.locals.hoist(symbol);
  scope.pending.push(variable("let", name, annotation(scope, symbol.type)));
  return name;
}

/** The value for its first use, and for later ones. */
function reusable(scope: Scope, value: Value): [Value, Value] {
  if (value.code.kind === "word") return [value, value];
  const held = temporary(scope, "subject", written(scope, value.type));
  return [
    { ...value, code: binary(held, "=", value.code) },
    { ...value, code: held },
  ];
}
