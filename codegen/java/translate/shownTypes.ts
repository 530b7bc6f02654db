// TypeScript has no wildcards, captures or raw types. A shown type is a Java type without them: the one TypeScript sees.
import { isSource, withOuterClasses } from "../plan/classes";
import { memoize, memoizePair } from "../plan/collections";
import { type Form, formOf } from "../plan/functions";
import type { Plan } from "../plan/plan";
import { enclosing } from "../syntax/walk";
import { ancestorsOf, asSuper, type ClassSymbol, classType, type ClassType, erasure } from "../types/index";
import { functionalMethod, isClass, isRaw, isSubtype, signatureIn, type Type, type TypeVariable } from "../types/index";
import { type MethodSymbol, overriddenBy, typeVariable, type WildcardType } from "../types/index";

/** What a type argument is that Java leaves open. No expression is left with this type. */
export const ANY: TypeVariable = typeVariable("any", undefined);

/** These have no members, and hold strings and arrays too. */
const LIKE_OBJECT = new Set(["java.io.Serializable", "java.lang.Cloneable"]);
/** The classes for which TypeScript takes a `C<Sub>` for a `C<Super>`. */
const COVARIANT = /^java\.(lang\.Iterable|util\.(Collection|List|Set|Iterator|Map|Map\$Entry|Optional))$/;

export function objectType(plan: Plan): ClassType {
  return plan.jreClass("java.lang.Object").rawType;
}

export function isObject(type: Type): boolean {
  return isClass(type, "java.lang.Object");
}

/** The name of the one method, if the values of the type are plain functions. */
export function functionMethodOf(plan: Plan, type: Type): string | undefined {
  return type.kind === "class" && !isSource(type.symbol)
    ? plan.library.classOf(type.symbol)?.functionMethod
    : undefined;
}

const functionForms = new WeakSet<Type>();

/** The shown type of what TypeScript knows to be a function, though the program has objects of its interface too. */
export function functionForm(type: Type): Type {
  const form = { ...type };
  functionForms.add(form);
  return form;
}

export function formOfType(plan: Plan, type: Type): Form {
  return type.kind !== "class" ? "object" : functionForms.has(type) ? "function" : formOf(plan, type.symbol);
}

/** The shown type of a method's result. An override has the function type that the runtime declares. */
export function resultType(plan: Plan, method: MethodSymbol): Type {
  const type = shown(plan, method.result);
  const isDeclared = (other: MethodSymbol): boolean => !isSource(other.owner) && other.result.kind === "class";
  return functionMethodOf(plan, type) && [method, ...overriddenBy(method)].some(isDeclared) ? functionForm(type) : type;
}

export function shown(plan: Plan, type: Type): Type {
  return type.kind === "primitive" ? type : shownOnce(plan, type);
}

const shownOnce = memoizePair((plan: Plan, type: Type): Type => show(plan, type, 0));

/** A capture's bound may mention the capture, so the depth is limited. */
function show(plan: Plan, type: Type, depth: number): Type {
  switch (type.kind) {
    case "array":
      return { kind: "array", element: show(plan, type.element, depth) };
    case "class":
      return showClass(plan, type, depth);
    case "variable":
      return type.captured ? show(plan, type.upper, depth) : type;
    case "intersection":
      return show(plan, type.parts[0], depth);
    case "wildcard":
    case "error":
      return objectType(plan);
    default:
      return type;
  }
}

function showClass(plan: Plan, type: ClassType, depth: number): Type {
  const { symbol } = type;
  if (!isSource(symbol) && !hasTypeOfItsOwn(plan, symbol)) return objectType(plan);
  const isOpen = symbol.binaryName === "java.lang.Class" || depth > 6;
  const args = symbol.typeParameters.map((parameter, index) =>
    type.args[index] && !isOpen ? showArgument(plan, type.args[index], parameter, depth + 1) : ANY,
  );
  return classType(symbol, args, type.outer && (showClass(plan, type.outer, depth) as ClassType));
}

function hasTypeOfItsOwn(plan: Plan, symbol: ClassSymbol): boolean {
  if (symbol.binaryName === "java.lang.Object" || symbol.binaryName === "java.lang.String") return true;
  const linked = plan.library.classOf(symbol);
  return !LIKE_OBJECT.has(symbol.binaryName) && (linked?.isType === true || linked?.functionMethod !== undefined);
}

/** The argument for a type parameter of a class or a method. */
export function showArgument(plan: Plan, argument: Type, parameter: TypeVariable, depth = 0): Type {
  const wildcard =
    argument.kind === "variable" ? argument.captured : argument.kind === "wildcard" ? argument : undefined;
  if (wildcard) return showWildcard(plan, wildcard, parameter, depth);
  const result = show(plan, argument, depth);
  // What is left of an intersection or a missing class may not meet the parameter's bound.
  const isWhole =
    argument.kind === "class" ? !isObject(result) : argument.kind !== "intersection" && argument.kind !== "error";
  return isWhole || isObject(parameter.upper) ? result : ANY;
}

function showWildcard(plan: Plan, { variance, bound }: WildcardType, parameter: TypeVariable, depth: number): Type {
  if (!bound || bound === ANY) return ANY;
  const isUsable =
    variance === "super" ? isOnlyTaken(plan, parameter) : isObject(parameter.upper) || meets(bound, parameter);
  const result = isUsable ? showArgument(plan, bound, parameter, depth) : ANY;
  return variance === "extends" && isObject(result) ? ANY : result;
}

function meets(bound: Type, { upper }: TypeVariable): boolean {
  return upper.kind === "class" && upper.args.length === 0 && isSubtype(erasure(bound), upper);
}

/** Whether it is a parameter of a function type that the function takes, and does not give. */
function isOnlyTaken(plan: Plan, parameter: TypeVariable): boolean {
  const { owner } = parameter;
  if (owner?.kind !== "class" || !functionMethodOf(plan, owner.rawType)) return false;
  return signatureIn(owner.type, functionalMethod(owner)!).result !== parameter;
}

/** A class that moves to the top of its module takes the type parameters around it along, before its own. */
export const outerParametersOf = memoize((symbol: ClassSymbol): readonly TypeVariable[] => {
  const { declaration, outer } = symbol;
  if (!declaration || !outer || symbol.isStatic || symbol.classKind !== "class") return [];
  const member = symbol.isLocal ? enclosing(declaration, "MethodDeclaration", "ClassDeclaration") : undefined;
  const ofMethod = member?.kind === "MethodDeclaration" ? member.symbol : undefined;
  const seesClass = symbol.outerInstance !== undefined || ofMethod?.isConstructor;
  return [...(seesClass ? allParametersOf(outer) : []), ...(ofMethod?.typeParameters ?? [])];
});

export function allParametersOf(symbol: ClassSymbol): readonly TypeVariable[] {
  return [...outerParametersOf(symbol), ...symbol.typeParameters];
}

/** The arguments for `allParametersOf` of a shown type. Those of the code around a local class stand for themselves. */
export function allArgumentsOf(type: ClassType): readonly Type[] {
  const around = outerParametersOf(type.symbol);
  if (around.length === 0) return type.args;
  const given = type.outer ? bindingsOf(type.outer) : undefined;
  const isInCode = withOuterClasses(type.symbol).some(({ isLocal }) => isLocal);
  return [...around.map((parameter) => given?.get(parameter) ?? (isInCode ? parameter : ANY)), ...type.args];
}

export type Bindings = ReadonlyMap<Type, Type>;

export function bindingsOf(type: ClassType): Bindings {
  const args = allArgumentsOf(type);
  return new Map(allParametersOf(type.symbol).map((parameter, index) => [parameter, args[index] ?? ANY]));
}

/** A shown type, with shown types for its variables. */
export function instantiate(type: Type, bindings: Bindings): Type {
  if (bindings.size === 0) return type;
  if (type.kind === "array") return { kind: "array", element: instantiate(type.element, bindings) };
  if (type.kind !== "class") return bindings.get(type) ?? type;
  const args = type.args.map((argument) => instantiate(argument, bindings));
  return classType(type.symbol, args, type.outer && (instantiate(type.outer, bindings) as ClassType));
}

/** The bound that TypeScript is told. A variable may stand for a class, whatever form the bound has. */
export function boundOf(plan: Plan, variable: TypeVariable): Type {
  const bound = variable === ANY ? objectType(plan) : shown(plan, variable.upper);
  return formOfType(plan, bound) === "object" ? bound : objectType(plan);
}

/** The supertype of a shown type whose class is `symbol`, if TypeScript knows of it. */
export function seenAs(plan: Plan, type: Type, symbol: ClassSymbol): ClassType | undefined {
  if (type.kind === "variable") return seenAs(plan, boundOf(plan, type), symbol);
  if (type.kind !== "class") return undefined;
  if (type.symbol === symbol) return type;
  const declared = supertypeOf(type.symbol, symbol);
  const found = declared && shown(plan, declared);
  return found?.kind === "class" && found.symbol === symbol
    ? (instantiate(found, bindingsOf(type)) as ClassType)
    : undefined;
}

const supertypeOf = memoizePair((symbol: ClassSymbol, ancestor: ClassSymbol) => asSuper(symbol.type, ancestor));

/** Whether TypeScript is certain to take a value of one shown type for the other. */
export function fits(plan: Plan, from: Type, to: Type): boolean {
  if (from === to || from === ANY || to === ANY || from.kind === "null") return true;
  if (from.kind === "primitive" || to.kind === "primitive") return false;
  if (isObject(to)) return true;
  if (from.kind === "variable") return fits(plan, boundOf(plan, from), to);
  if (from.kind === "array") return to.kind === "array" && fits(plan, from.element, to.element);
  if (from.kind !== "class" || to.kind !== "class") return false;
  const isFunction = functionMethodOf(plan, to) !== undefined;
  const form = formOfType(plan, to);
  if (form !== "either" && form !== formOfType(plan, from)) return false;
  if (!isSource(to.symbol) && lacksSuperclass(plan, from.symbol)) return false;
  const supertype = seenAs(plan, from, to.symbol);
  // A class that extends a raw type has members with the erased types.
  if (!supertype || (from.symbol !== to.symbol && isRaw(supertypeOf(from.symbol, to.symbol)!))) return false;
  const [given, parameters] = [allArgumentsOf(supertype), allParametersOf(to.symbol)];
  return allArgumentsOf(to).every((wanted, index) => {
    if (isFunction && isOnlyTaken(plan, parameters[index])) return fits(plan, wanted, given[index]);
    // A class of the sources is compared member by member, and an override may take less than the runtime declares.
    const isCollection = COVARIANT.test(to.symbol.binaryName) && !isSource(from.symbol);
    const isCovariant = isCollection || (isFunction && !to.symbol.name.endsWith("Operator"));
    return isCovariant ? fits(plan, given[index], wanted) : isSame(given[index], wanted, true);
  });
}

export function isSame(a: Type, b: Type, takesAny = false): boolean {
  if (a === b || (takesAny && (a === ANY || b === ANY))) return true;
  if (a.kind === "array") return b.kind === "array" && isSame(a.element, b.element, takesAny);
  if (a.kind !== "class" || b.kind !== "class" || a.symbol !== b.symbol) return false;
  const others = allArgumentsOf(b);
  return allArgumentsOf(a).every((argument, index) => isSame(argument, others[index] ?? ANY, takesAny));
}

/** Whether a class of the sources extends one of the JRE that the runtime lacks, or cannot construct. */
export const lacksSuperclass = memoizePair((plan: Plan, symbol: ClassSymbol): boolean => {
  const base = isSource(symbol) ? ancestorsOf(symbol).find((one) => !isSource(one) && !one.isInterface) : undefined;
  if (!base?.superclass) return false;
  const isBuiltIn = base.binaryName === "java.lang.Enum" || base.binaryName === "java.lang.Record";
  return !isBuiltIn && !base.constructors.some((one) => plan.library.methodOf(one));
});
