// Types as they are written: in annotations, and as values for `instanceof`, `cast` and arrays.
import { freeName } from "../../pass/emitted/overloadNames";
import { isSource } from "../plan/classes";
import { RESERVED_TYPES, spellable, TYPED_ARRAYS } from "../plan/classNames";
import { memberNames } from "../plan/memberNames";
import { call, member, word } from "../print/build";
import { angled } from "../print/expressions";
import type { Expression } from "../print/tree";
import type { Node } from "../syntax/tree";
import { type ClassSymbol, type ClassType, erasure, functionalMethod, isClass } from "../types/index";
import type { MethodSymbol, PrimitiveType, Type, TypeVariable } from "../types/index";
import { missing, refuse } from "./gaps";
import { helper, type ModuleScope, runtime, type Scope } from "./scope";
import { allArgumentsOf, allParametersOf, ANY, bindingsOf, boundOf, instantiate, isObject } from "./shownTypes";
import { formOfType, seenAs, shown } from "./shownTypes";

/** The part of a scope that says which type variables can be named. */
export type TypeScope = ModuleScope & Pick<Scope, "owner" | "member" | "isStatic">;

const BOXES = { boolean: "Boolean", char: "Character", int: "Integer" } as Partial<Record<string, string>>;

export function boxOf({ plan }: ModuleScope, { name }: PrimitiveType): ClassType {
  return plan.jreClass(`java.lang.${BOXES[name] ?? name[0].toUpperCase() + name.slice(1)}`).rawType;
}

export function typedArrayOf(element: Type): string | undefined {
  return element.kind === "primitive" ? TYPED_ARRAYS[element.name] : undefined;
}

/** The annotation for a variable of this Java type. */
export function annotation(scope: TypeScope, type: Type): string {
  return written(scope, shown(scope.plan, type));
}

/** The text of a shown type. */
export function written(scope: TypeScope, type: Type): string {
  const { imports } = scope;
  switch (type.kind) {
    case "primitive":
      return type.name === "boolean" ? type.name : imports.runtime(type.name, false);
    case "void":
      return "void";
    case "array": {
      const element = typedArrayOf(type.element) ? "" : argumentText(scope, type.element);
      return typedArrayOf(type.element) ?? (/( \| string$|^\(.*=>)/.test(element) ? `(${element})[]` : `${element}[]`);
    }
    case "variable":
      if (variablesIn(scope).includes(type)) return variableName(scope, type);
      return type === ANY ? imports.runtime("Reference", false) : annotation(scope, erasure(type));
    case "class":
      if (formOfType(scope.plan, type) !== "object") return functionalText(scope, type);
      return admitsString(type) ? `${heritageText(scope, type)} | string` : heritageText(scope, type);
    default:
      return imports.runtime("Reference", false);
  }
}

/** The type of an interface whose values are, or may be, functions. */
function functionalText(scope: TypeScope, type: ClassType): string {
  const { imports, plan } = scope;
  const { symbol } = type;
  const method = JSON.stringify(functionalName(scope, symbol));
  if (formOfType(plan, type) === "function") return heritageText(scope, type) + (isSource(symbol) ? `[${method}]` : "");
  if (!isSource(symbol) && /^java\.(util\.function\.|util\.Comparator|lang\.Runnable)/.test(symbol.binaryName))
    return imports.runtime(`${symbol.name}Like`, false) + angled(argumentTexts(scope, type));
  return `${imports.runtime(isSource(symbol) ? "OrLambda" : "OrObject", false)}<${heritageText(scope, type)}, ${method}>`;
}

/** The name under which an object has the one method of a functional interface. */
export function functionalName({ plan }: ModuleScope, symbol: ClassSymbol): string {
  const method = functionalMethod(symbol)!;
  return isSource(method.owner) ? memberNames(plan).of(method) : method.name;
}

export function argumentText(scope: TypeScope, type: Type): string {
  return type.kind === "variable" && !variablesIn(scope).includes(type) ? "any" : written(scope, type);
}

export function argumentTexts(scope: TypeScope, type: ClassType): string[] {
  const { symbol } = type;
  const given = allArgumentsOf(type);
  const length = isSource(symbol) ? given.length : (scope.plan.library.classOf(symbol)?.typeParameterCount ?? 0);
  return Array.from({ length }, (_, index) => argumentText(scope, given[index] ?? ANY));
}

/** A shown class type, as it stands after `extends` or `implements`. */
export function heritageText(scope: TypeScope, type: ClassType, isValue = false): string {
  const { imports, plan } = scope;
  const { symbol } = type;
  if (isSource(symbol)) return imports.sourceClass(symbol, isValue) + angled(argumentTexts(scope, type));
  if (isObject(type)) return imports.runtime(isValue ? "JavaObject" : "Reference", isValue);
  if (isClass(type, "java.lang.String")) return "string";
  const linked = plan.library.classOf(symbol)!;
  return linked.isType
    ? imports.library(linked, isValue) + angled(argumentTexts(scope, type))
    : functionText(scope, type);
}

/** The shown parameter and result types of a functional interface's method. */
export function functionShape({ plan }: ModuleScope, type: ClassType): { parameters: Type[]; result: Type } {
  const method = functionalMethod(type.symbol)!;
  const declarer = seenAs(plan, type, method.owner);
  const bindings = declarer ? bindingsOf(declarer) : new Map();
  const inType = (part: Type): Type => instantiate(shown(plan, part), bindings);
  return { parameters: method.parameters.map(inType), result: inType(method.result) };
}

export function functionText(scope: TypeScope, type: ClassType): string {
  const { parameters, result } = functionShape(scope, type);
  const list = parameters.map((parameter, index) => `${letter(index)}: ${argumentText(scope, parameter)}`);
  return `(${list.join(", ")}) => ${argumentText(scope, result)}`;
}

export function letter(index: number): string {
  return "abcdefgh"[index] ?? `p${index}`;
}

/** A native string is a `Comparable` in Java, but has no `compareTo`. */
function admitsString(type: ClassType): boolean {
  const [other] = type.args;
  return (
    isClass(type, "java.lang.Comparable") &&
    (other.kind === "variable" || isObject(other) || isClass(other, "java.lang.String"))
  );
}

function variablesIn({ owner, member: current, isStatic }: TypeScope): readonly TypeVariable[] {
  return [...(isStatic ? [] : allParametersOf(owner)), ...(current?.kind === "method" ? current.typeParameters : [])];
}

/** A variable that hides another of its name, or a class, gets a number. */
function variableName(scope: TypeScope, variable: TypeVariable): string {
  const all = variablesIn(scope);
  const earlier = all.slice(0, all.indexOf(variable)).filter(({ name }) => name === variable.name);
  const isHidden = (name: string): boolean => scope.ownClasses.has(name) || RESERVED_TYPES.includes(name);
  if (earlier.length === 0 && !isHidden(variable.name)) return spellable(variable.name);
  const taken = [...all.map(({ name }) => name), ...earlier.map((one) => variableName(scope, one))];
  return freeName(variable.name, (name) => taken.includes(name) || isHidden(name));
}

/** Java's type parameters stand for references only. */
export function typeParameterTexts(scope: TypeScope, variables: readonly TypeVariable[]): string[] {
  return variables.map((one) => `${variableName(scope, one)} extends ${written(scope, boundOf(scope.plan, one))}`);
}

/** The scope in which the signature of a method, perhaps an inherited one, is written. */
export function inSignatureOf(scope: TypeScope, method: MethodSymbol): TypeScope {
  return { ...scope, member: method, isStatic: method.isStatic };
}

export function hasValue({ plan }: ModuleScope, symbol: ClassSymbol): boolean {
  return isSource(symbol) || isObject(symbol.rawType) || plan.library.classOf(symbol)?.isValue === true;
}

/** A class as a value. */
export function classValue(scope: ModuleScope, symbol: ClassSymbol, at: Node): Expression {
  const { imports, plan } = scope;
  if (isSource(symbol)) return word(imports.sourceClass(symbol, true));
  if (isObject(symbol.rawType)) return runtime(scope, "JavaObject");
  const linked = plan.library.classOf(symbol);
  if (!linked?.isValue) refuse(missing(at, symbol.qualifiedName));
  return word(imports.library(linked, true));
}

/** An erased type as a value. `typed` adds the argument by which `cast` and `instanceof` know an array's type. */
export function typeValue(scope: TypeScope, type: Type, at: Node, typed = false): Expression {
  if (type.kind === "class") return classValue(scope, type.symbol, at);
  if (type.kind === "primitive") return member(classValue(scope, boxOf(scope, type).symbol, at), "TYPE");
  if (type.kind !== "array") refuse(missing(at, (type.kind === "error" && type.cause) || "this class"));
  const typedArray = typedArrayOf(type.element);
  if (typedArray) return word(typedArray);
  const element = typeValue(scope, type.element, at);
  return typed
    ? call(runtime(scope, "arrayType"), [element], [annotation(scope, type)])
    : helper(scope, "arrayType", element);
}
