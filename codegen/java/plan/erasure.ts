// JLS 5.2, 15.12.4.5: the casts that javac adds where erasure has lost a type. Only those are made that can fail.
import type { Expression, ForEach, RecordPattern } from "../syntax/tree";
import { isExpression, withoutParentheses } from "../syntax/walk";
import { ancestorsOf, ARRAY_CLONE, erasure, implementationOf, isClass, isSubtype, signatureIn } from "../types/index";
import type { ClassSymbol, MethodSymbol, Type } from "../types/index";
import { upperBound } from "../types/relations/substitution";
import { type Code, symbolOf } from "./classes";
import { memoizePair } from "./collections";
import type { Closure } from "./functions";
import type { Plan } from "./plan";
import { mayBePolluted } from "./pollution";
import { walkCode } from "./uses";

/** The erasure of `wanted`, if a value whose declaration says `declared` must be checked for it. */
function castFor(plan: Plan, declared: Type, wanted: Type | undefined): Type | undefined {
  const [from, to] = [erasure(declared), wanted && erasure(wanted)];
  if (from.kind === "primitive" || (to?.kind !== "class" && to?.kind !== "array")) return undefined;
  return !isSubtype(from, to) && mayBePolluted(plan, to) ? to : undefined;
}

function declaredType(node: Expression): Type | undefined {
  if (node.kind === "Call") return node.invocation?.method === ARRAY_CLONE ? undefined : node.invocation?.method.result;
  if (node.kind === "Name" && node.symbol?.kind === "local") return hasSeveralBounds(node.type) ? node.type : undefined;
  return (node.kind === "Name" || node.kind === "Select") && node.symbol?.kind === "field"
    ? node.symbol.type
    : undefined;
}

/** JLS 4.6: its erasure is the first, so a use through another is a cast. */
function hasSeveralBounds(type: Type): boolean {
  return upperBound(type).kind === "intersection";
}

/** The type that the place of an expression asks for, if any. A primitive is taken from the expression's own box. */
function wantedType(node: Expression): Type | undefined {
  const { parent } = node;
  const orOwn = (type: Type | undefined): Type => (type && type.kind !== "primitive" ? type : node.type);
  const concatenated = isClass(node.type, "java.lang.String") ? node.type : undefined;
  switch (parent.kind) {
    case "Parenthesized":
      return wantedType(parent);
    case "ExpressionStatement":
    case "InstanceOf":
      return undefined;
    case "Lambda":
      return parent.functional?.result.kind === "void" ? undefined : orOwn(parent.functional?.result);
    case "Call": {
      const owner = node === parent.target && hasSeveralBounds(node.type) ? parent.invocation?.method.owner : undefined;
      return owner?.rawType ?? orOwn(node.slot);
    }
    case "Cast":
      return orOwn(parent.type);
    case "Conditional":
      return node === parent.condition ? node.type : orOwn(parent.type);
    case "Binary":
      if (parent.operandType?.kind === "primitive") return node.type;
      return parent.operator === "+" ? concatenated : undefined;
    case "Assignment": {
      const target = withoutParentheses(parent.target);
      if (node === parent.target) return parent.operator === "=" ? undefined : node.type;
      if (parent.operator === "=") return orOwn(declaredType(target) ?? target.type);
      return isClass(target.type, "java.lang.String") ? concatenated : node.type;
    }
    default:
      return orOwn(node.slot);
  }
}

/** For a method's result or a variable's value. */
export function valueCast(plan: Plan, node: Expression): Type | undefined {
  const bridged = node.kind === "Call" && node.invocation && bridgedResultCast(plan, node.invocation.method);
  if (bridged) return bridged;
  const declared = node.type && declaredType(node);
  const cast = declared && castFor(plan, declared, wantedType(node));
  // A written cast to a narrower type checks for itself.
  return cast && isSubtype(node.type, cast) ? cast : undefined;
}

/** For the result of an interface's method that a class implements with a generic one that it inherits. */
const bridgedResultCast = memoizePair((plan: Plan, method: MethodSymbol): Type | undefined => {
  const { owner, result, isAbstract } = method;
  if (!isAbstract || !owner.isInterface || result.kind !== "class" || !mayBePolluted(plan, erasure(result)))
    return undefined;
  const implementations = plan.descendantsOf(owner).map((one) => implementationOf(method, one));
  return implementations.map((one) => castFor(plan, one.result, result)).find(Boolean);
});

/** JLS 14.14.2: for what an iterator gives. */
export function elementCast(plan: Plan, { iterable, variable, elementType }: ForEach): Type | undefined {
  if (!iterable.type || !elementType || erasure(iterable.type).kind === "array") return undefined;
  const { type } = variable.symbol;
  return castFor(plan, plan.jreClass("java.lang.Object").rawType, type.kind === "primitive" ? elementType : type);
}

/** JLS 14.30.2: for a component that a record pattern reads, and takes for the type `seen`. */
export function componentCast(plan: Plan, accessor: MethodSymbol, seen: Type): Type | undefined {
  return castFor(plan, accessor.result, seen);
}

function componentCasts(plan: Plan, { type }: RecordPattern): (Type | undefined)[] {
  const accessors = symbolOf(type)?.declaration?.components.map(({ name }) => accessorOf(symbolOf(type)!, name)) ?? [];
  return accessors.map((one) => componentCast(plan, one, signatureIn(type, one).result));
}

export function accessorOf(record: ClassSymbol, name: string): MethodSymbol {
  return record.methods.find((method) => method.name === name && method.parameters.length === 0)!;
}

/** For each parameter of a lambda or a method reference. */
export function closureCasts(plan: Plan, { functional }: Closure): (Type | undefined)[] {
  return functional!.parameters.map((type, at) => castFor(plan, functional!.method.parameters[at], type));
}

/** For each parameter of a method that a bridge leads to, from one with wider parameters. */
export const bridgeCasts = memoizePair((plan: Plan, method: MethodSymbol): (Type | undefined)[] => {
  const { owner, name, parameters, isStatic, isAbstract, isConstructor } = method;
  const isInDoubt = parameters.some((type) => type.kind !== "primitive" && mayBePolluted(plan, erasure(type)));
  if (isStatic || isAbstract || isConstructor || !isInDoubt) return [];
  const bridged = plan.descendantsOf(owner).flatMap((heir) =>
    ancestorsOf(heir)
      .flatMap(({ methods }) => methods.filter((one) => one.name === name && one !== method && !one.isStatic))
      .filter((one) => implementationOf(one, heir) === method),
  );
  return parameters.map((type, at) => bridged.map((one) => castFor(plan, one.parameters[at], type)).find(Boolean));
});

/** The types of all such casts in a piece of code. */
export const erasureCastsIn = memoizePair((plan: Plan, code: Code): readonly Type[] => {
  const casts = code.kind === "method" ? [...bridgeCasts(plan, code)] : [];
  walkCode(code, (node) => {
    if (node.kind === "ForEach") casts.push(elementCast(plan, node));
    else if (node.kind === "RecordPattern") casts.push(...componentCasts(plan, node));
    else if ("functional" in node && node.functional) casts.push(...closureCasts(plan, node));
    else if (isExpression(node)) casts.push(valueCast(plan, node));
  });
  return casts.filter((type) => type !== undefined);
});
