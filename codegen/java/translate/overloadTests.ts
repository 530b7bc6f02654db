// Tells overloads apart at run time, by the number and the kinds of the arguments.
import { isSource } from "../plan/classes";
import { isReified } from "../plan/interfaces";
import { memberNames } from "../plan/memberNames";
import { binary, index, invoke, joined, member, NULL, prefix, text, word } from "../print/build";
import type { Expression } from "../print/tree";
import { ancestorsOf, type ArrayType, erasure, isClass, isSubtype, type MethodSymbol, type Type } from "../types/index";
import { isBytes } from "./parameters";
import { helper, type Scope } from "./scope";
import { formOfType, functionMethodOf, isObject, shown } from "./shownTypes";
import { classValue, hasValue, typedArrayOf } from "./types";

export const ARGS = word("args");

export interface Overload {
  readonly method: MethodSymbol;
  /** As a member of the class, with those that the front end adds. */
  readonly parameters: readonly Type[];
  readonly hasRest: boolean;
}

export interface Route extends Overload {
  readonly test: Expression;
}

/** Which of the overloads for JavaScript's one kind of number is meant by a whole number, or by any other. */
const NUMBERS = ["int", "double", "float", "short", "byte", "char"];

/** What an argument for this parameter looks like. Parameters of one look cannot be told apart. */
function lookOf({ plan }: Scope, parameter: Type): string {
  const type = erasure(shown(plan, erasure(parameter)));
  if (type.kind === "primitive")
    return { boolean: "boolean", long: "bigint", float: "real", double: "real" }[type.name as string] ?? "whole";
  if (type.kind === "array") return typedArrayOf(type.element) ?? "array";
  return type.kind === "class" && formOfType(plan, type) !== "function" ? type.symbol.binaryName : "function";
}

function preference({ parameters }: Overload): number {
  return parameters.reduce(
    (sum, type) => sum + (type.kind === "primitive" ? Math.max(0, NUMBERS.indexOf(type.name)) : 0),
    0,
  );
}

/** The overloads that can be told apart, in the order in which to try them, and those that are only look-alikes. */
export function routesOf(scope: Scope, overloads: readonly Overload[]): { routes: Route[]; ambiguous: Overload[] } {
  const looks = new Map(
    overloads.map((one) => [one, `${one.hasRest}${one.parameters.map((type) => lookOf(scope, type))}`]),
  );
  const rivalsOf = (one: Overload): Overload[] =>
    overloads.filter((other) => other !== one && looks.get(other) === looks.get(one));
  const wins = (one: Overload): boolean => rivalsOf(one).every((other) => preference(one) < preference(other));
  const distinct = overloads.filter(wins);
  const wider = (one: Overload): number => distinct.filter((other) => isNarrower(one, other)).length;
  const ordered = distinct.sort((a, b) => Number(a.hasRest) - Number(b.hasRest) || wider(b) - wider(a));
  const routes = ordered.map((one) => ({ ...one, test: testFor(scope, one, overloads) }));
  return { routes, ambiguous: overloads.filter((one) => !wins(one) && !rivalsOf(one).some(wins)) };
}

function isNarrower(a: Overload, b: Overload): boolean {
  const fits = (type: Type, other: Type): boolean =>
    isSubtype(erasure(type), erasure(other)) || (type.kind === "primitive" && other.kind !== "primitive");
  return a.parameters.length === b.parameters.length && a.parameters.every((type, at) => fits(type, b.parameters[at]));
}

function testFor(scope: Scope, overload: Overload, all: readonly Overload[]): Expression {
  const { parameters, hasRest } = overload;
  const fixed = parameters.length - Number(hasRest);
  const rivals = all.filter(
    (other) => other !== overload && (hasRest || other.hasRest || other.parameters.length === fixed),
  );
  const typeAt = (one: Overload, at: number): Type | undefined =>
    one.hasRest && at >= one.parameters.length - 1 ? (one.parameters.at(-1) as ArrayType).element : one.parameters[at];
  const tests = parameters.flatMap((_, at) => {
    const type = typeAt(overload, at)!;
    const others = rivals.flatMap((other) => typeAt(other, at) ?? []).map((other) => lookOf(scope, other));
    const test =
      others.some((look) => look !== lookOf(scope, type)) &&
      argumentTest(scope, index(ARGS, word(`${at}`)), type, others.includes("real"));
    return test
      ? [at < fixed ? test : binary(binary(member(ARGS, "length"), "===", word(`${fixed}`)), "||", test)]
      : [];
  });
  return joined("&&", [binary(member(ARGS, "length"), hasRest ? ">=" : "===", word(`${fixed}`)), ...tests]);
}

function argumentTest(scope: Scope, arg: Expression, parameter: Type, meetsReal: boolean): Expression | undefined {
  const look = lookOf(scope, parameter);
  if (parameter.kind !== "primitive") {
    const test = referenceTest(scope, arg, erasure(shown(scope.plan, erasure(parameter))));
    return test && binary(binary(arg, "===", NULL), "||", test);
  }
  if (look === "whole" && meetsReal) return helper(scope, "isInt", arg);
  return isOfType(arg, look === "whole" || look === "real" ? "number" : look);
}

function isOfType(arg: Expression, name: string): Expression {
  return binary(prefix("typeof ", arg), "===", text(name));
}

function referenceTest(scope: Scope, arg: Expression, type: Type): Expression | undefined {
  const { plan, owner } = scope;
  if (type.kind === "array") {
    const typed = typedArrayOf(type.element);
    if (isBytes(type)) return helper(scope, "isBytes", arg);
    return typed ? binary(arg, "instanceof", word(typed)) : invoke(word("Array"), "isArray", arg);
  }
  if (type.kind !== "class" || isObject(type)) return undefined;
  if (isClass(type, "java.lang.String")) return isOfType(arg, "string");
  const form = formOfType(plan, type);
  if (form === "function") return isOfType(arg, "function");
  const { symbol } = type;
  const orFunction = (test: Expression): Expression =>
    form === "either" ? binary(isOfType(arg, "function"), "||", test) : test;
  if (functionMethodOf(plan, type)) return orFunction(isOfType(member(arg, functionMethodOf(plan, type)!), "function"));
  if (isSource(symbol) && !isReified(plan, symbol)) {
    // A mere type leaves no trace but its methods.
    const method = ancestorsOf(symbol)
      .filter(isSource)
      .flatMap(({ methods }) => methods)[0];
    return orFunction(
      method ? isOfType(member(arg, memberNames(plan).of(method)), "function") : isOfType(arg, "object"),
    );
  }
  return hasValue(scope, symbol)
    ? orFunction(binary(arg, "instanceof", classValue(scope, symbol, owner.declaration!)))
    : undefined;
}
