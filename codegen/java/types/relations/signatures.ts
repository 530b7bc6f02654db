// The types of members, as those of a parameterised or raw type (JLS 4.5.2 and 4.8).
import type { Signature } from "../resolved";
import type { FieldSymbol, MethodSymbol } from "../symbols";
import { NO_TYPES, type Type, type TypeVariable } from "../types";
import { argumentsOf, erasure, isRaw, mapAll, mapVariables, substitute } from "./substitution";
import { isSameType } from "./subtyping";
import { asSuper } from "./supertypes";

export interface GenericSignature extends Signature {
  readonly typeParameters: readonly TypeVariable[];
  /** Of the type parameters, where they differ from the declared ones. */
  readonly bounds?: readonly Type[];
}

export function mapSignature(
  { parameters, result, thrown }: Signature,
  replace: (variable: TypeVariable) => Type,
): Signature {
  return {
    parameters: mapAll(parameters, replace),
    result: mapVariables(result, replace),
    thrown: mapAll(thrown, replace),
  };
}

export function boundsOf(signature: GenericSignature): readonly Type[] {
  return signature.bounds ?? signature.typeParameters.map(({ upper }) => upper);
}

/** The method's types as a member of `site`. Its own type parameters stay, unless `site` is raw. */
export function signatureIn(site: Type, method: MethodSymbol): GenericSignature {
  const { owner, typeParameters } = method;
  const holder = method.isStatic || owner.type === owner.rawType ? undefined : asSuper(site, owner);
  if (!holder || holder === owner.type) return method;
  if (isRaw(holder)) {
    const { parameters, result, thrown } = method;
    return {
      typeParameters: [],
      parameters: parameters.map(erasure),
      result: erasure(result),
      thrown: thrown.map(erasure),
    };
  }
  const replace = argumentsOf(holder);
  const { parameters, result, thrown } = mapSignature(method, replace);
  const bounds = typeParameters.length > 0 ? mapAll(boundsOf(method), replace) : NO_TYPES;
  return { typeParameters, parameters, result, thrown, bounds };
}

export function fieldTypeIn(site: Type, field: FieldSymbol): Type {
  const { owner, type } = field;
  const holder = field.isStatic || owner.type === owner.rawType ? undefined : asSuper(site, owner);
  return !holder ? type : isRaw(holder) ? erasure(type) : mapVariables(type, argumentsOf(holder));
}

/** JLS 8.4.2. */
export function isSubsignature(a: GenericSignature, b: GenericSignature): boolean {
  if (a.parameters.length !== b.parameters.length) return false;
  if (a.typeParameters.length === b.typeParameters.length) {
    const same = (own: readonly Type[], others: readonly Type[]): boolean =>
      own.every((type, index) => isSameType(type, substitute(others[index], b.typeParameters, a.typeParameters)));
    if (same(a.parameters, b.parameters) && same(boundsOf(a), boundsOf(b))) return true;
  }
  return (
    a.typeParameters.length === 0 &&
    a.parameters.every((type, index) => isSameType(type, erasureIn(b, b.parameters[index])))
  );
}

function erasureIn(signature: GenericSignature, type: Type): Type {
  const { typeParameters, bounds } = signature;
  if (bounds) for (let round = 0; round < bounds.length; round++) type = substitute(type, typeParameters, bounds);
  return erasure(type);
}
