// JLS 9.8 and 9.9.
import { memoize } from "../memoize";
import type { FunctionalTarget } from "../resolved";
import type { ClassSymbol, MethodSymbol } from "../symbols";
import { type ClassType, classType, type Type } from "../types";
import { OBJECT } from "../wellKnown";
import { glb, hasWildcards } from "./capture";
import { methodsNamed } from "./members";
import { declaredMethods, hasSubsignature } from "./overriding";
import { signatureIn } from "./signatures";
import { erasure, partsOf, someType } from "./substitution";
import { isSubtype } from "./subtyping";
import { ancestorsOf } from "./supertypes";

/** Of abstract methods with one signature, that whose result serves for all (JLS 15.12.2.5). */
export function preferred(methods: readonly MethodSymbol[], site: Type): MethodSymbol {
  const resultOf = (method: MethodSymbol): Type => signatureIn(site, method).result;
  const serves = (view: (type: Type) => Type): MethodSymbol | undefined =>
    methods.find((method) => methods.every((other) => isSubtype(view(resultOf(method)), view(resultOf(other)))));
  return serves((type) => type) ?? serves(erasure) ?? methods[0];
}

/** The abstract method of a functional interface. */
export const functionalMethod: (symbol: ClassSymbol) => MethodSymbol | undefined = memoize((symbol) => {
  if (symbol.classKind !== "interface") return undefined;
  const names = ancestorsOf(symbol).flatMap(({ methods }) =>
    methods.filter(({ isAbstract }) => isAbstract).map(({ name }) => name),
  );
  const isObjects = (method: MethodSymbol): boolean =>
    declaredMethods(OBJECT.symbol, method.name).some(
      (other) => other.isPublic && hasSubsignature(method, other, symbol),
    );
  const abstract = [...new Set(names)]
    .flatMap((name) => methodsNamed(symbol, name))
    .filter((method) => method.isAbstract && !isObjects(method));
  const general = abstract.filter((method) => abstract.every((other) => hasSubsignature(method, other, symbol)));
  return general.length > 0 ? preferred(general, symbol.type) : undefined;
});

/** The functional interface that a type is, or has as a part. */
export function functionalPart(type: Type): ClassType | undefined {
  return partsOf(type).find(
    (part): part is ClassType => part.kind === "class" && functionalMethod(part.symbol) !== undefined,
  );
}

export function withoutWildcards(type: ClassType): ClassType {
  if (!hasWildcards(type)) return type;
  const { symbol } = type;
  const args = type.args.map((arg, index) => {
    if (arg.kind !== "wildcard") return arg;
    const { upper } = symbol.typeParameters[index];
    if (arg.variance === "super") return arg.bound!;
    if (someType(upper, (part) => part.kind === "variable")) return arg.bound ?? erasure(upper);
    return arg.bound ? glb([arg.bound, upper]) : upper;
  });
  return classType(symbol, args);
}

export function functionalTarget(target: Type): FunctionalTarget | undefined {
  const part = functionalPart(target);
  if (!part) return undefined;
  const type = withoutWildcards(part);
  const method = functionalMethod(type.symbol)!;
  const { parameters, result, thrown } = signatureIn(type, method);
  return { type, method, parameters, result, thrown };
}
