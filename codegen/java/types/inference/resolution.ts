// JLS 18.4.
import { glb } from "../relations/capture";
import { lub } from "../relations/lub";
import { isSubtype } from "../relations/subtyping";
import { type Type, type TypeVariable, typeVariable } from "../types";
import { lang, OBJECT } from "../wellKnown";
import type { Bounds } from "./bounds";

/** The unresolved variables in a variable's bounds. */
export function dependenciesOf(bounds: Bounds, variable: TypeVariable): TypeVariable[] {
  const { equal, upper, lower } = bounds.of(variable);
  return [...equal, ...upper, ...lower].flatMap((type) => bounds.unresolvedIn(type));
}

/** Gives the variables values, and first those on which they depend. False if the values break a bound. */
export function resolve(bounds: Bounds, variables: readonly TypeVariable[]): boolean {
  let holds = true;
  for (const group of groupsOf(bounds, variables)) holds = resolveGroup(bounds, group) && holds;
  return holds;
}

/** Variables that depend on each other, in an order in which they can be resolved (Tarjan's algorithm). */
function groupsOf(bounds: Bounds, variables: readonly TypeVariable[]): TypeVariable[][] {
  const groups: TypeVariable[][] = [];
  const stack: TypeVariable[] = [];
  const places = new Map<TypeVariable, number>();
  function visit(variable: TypeVariable): number {
    const known = places.get(variable);
    if (known !== undefined) return known;
    const place = stack.push(variable) - 1;
    places.set(variable, place);
    let lowest = place;
    for (const other of dependenciesOf(bounds, variable)) lowest = Math.min(lowest, visit(other));
    if (lowest < place) return lowest;
    const group = stack.splice(place);
    for (const member of group) places.set(member, Infinity);
    groups.push(group);
    return Infinity;
  }
  for (const variable of variables) if (!bounds.of(variable).instance) visit(bounds.representative(variable));
  return groups;
}

function resolveGroup(bounds: Bounds, group: readonly TypeVariable[]): boolean {
  let holds = true;
  for (let open = group; (open = open.filter((variable) => !bounds.of(variable).instance)).length > 0;) {
    const values =
      valuesOf(bounds, open, fromEqual) ?? valuesOf(bounds, open, fromLower) ?? valuesOf(bounds, open, fromUpper);
    if (!values) {
      makeFresh(bounds, open);
      break;
    }
    for (const [variable, value] of values) bounds.of(variable).instance = value;
    for (const [variable, value] of values) holds = bounds.bound(variable, "equal", value) && holds;
  }
  return holds;
}

type Rule = (bounds: Bounds, variable: TypeVariable) => Type | undefined;

function valuesOf(bounds: Bounds, variables: readonly TypeVariable[], rule: Rule): Map<TypeVariable, Type> | undefined {
  let values: Map<TypeVariable, Type> | undefined;
  for (const variable of variables) {
    const value = rule(bounds, variable);
    if (value) (values ??= new Map()).set(variable, value);
  }
  return values;
}

function proper(bounds: Bounds, types: readonly Type[]): Type[] {
  return types.filter((type) => bounds.unresolvedIn(type).length === 0).map((type) => bounds.instantiate(type));
}

const fromEqual: Rule = (bounds, variable) => proper(bounds, bounds.of(variable).equal)[0];

const fromLower: Rule = (bounds, variable) => {
  const lower = proper(bounds, bounds.of(variable).lower);
  return lower.length > 0 ? lub(lower) : undefined;
};

const fromUpper: Rule = (bounds, variable) => {
  const { equal, upper, isThrown } = bounds.of(variable);
  if (equal.length > 0) return undefined;
  const known = proper(bounds, upper);
  const unchecked = lang("RuntimeException");
  if (isThrown && known.every((type) => isSubtype(unchecked, type))) return unchecked;
  const value = glb(known);
  // `T extends Comparable<T>` is not met by Object.
  const fits = (type: Type): boolean => type.kind !== "class" || isSubtype(value, type.symbol.rawType);
  return upper.every(fits) ? value : undefined;
};

/** Where no type meets the bounds, a new variable that has them does. */
function makeFresh(bounds: Bounds, variables: readonly TypeVariable[]): void {
  const uppers = variables.map((variable) => bounds.of(variable).upper.filter((type) => !bounds.isVariable(type)));
  const fresh = variables.map((variable): TypeVariable => {
    return (bounds.of(variable).instance = { ...typeVariable(variable.name, undefined), upper: OBJECT });
  });
  fresh.forEach((variable, index) => (variable.upper = glb(uppers[index].map((type) => bounds.instantiate(type)))));
}
