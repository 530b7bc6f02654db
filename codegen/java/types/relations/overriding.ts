// JLS 8.4.8 and 9.4.1.
import { Flag } from "../../syntax/flags";
import { memoize } from "../memoize";
import type { ClassSymbol, MethodSymbol } from "../symbols";
import type { Type } from "../types";
import { meetByAccident } from "./releases";
import { isSubsignature, signatureIn } from "./signatures";
import { erasure } from "./substitution";
import { isSameType } from "./subtyping";
import { ancestorsOf, isSubclass } from "./supertypes";

function byName(methods: readonly MethodSymbol[]): Map<string, MethodSymbol[]> {
  const groups = new Map<string, MethodSymbol[]>();
  for (const method of methods) if (!groups.get(method.name)?.push(method)) groups.set(method.name, [method]);
  return groups;
}

const methodsByName = memoize((symbol: ClassSymbol) => byName(symbol.methods));
const allMethodsByName = memoize((symbol: ClassSymbol) =>
  byName(ancestorsOf(symbol).flatMap(({ methods }) => methods)),
);

/** The methods of this name in a class and all its supertypes, nearest first. */
export function allMethodsNamed(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  return allMethodsByName(symbol).get(name) ?? [];
}

export function declaredMethods(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  return methodsByName(symbol).get(name) ?? [];
}

export function isPackagePrivate({ flags }: { readonly flags: number }): boolean {
  return (flags & (Flag.public | Flag.protected | Flag.private)) === 0;
}

/** Whether the signature of `method` is that of `other` or its erasure, as members of `origin`. */
export function hasSubsignature(method: MethodSymbol, other: MethodSymbol, origin: ClassSymbol): boolean {
  if (method.name !== other.name || method.parameters.length !== other.parameters.length) return false;
  if (meetByAccident(method, other, origin)) return false;
  // A method that overrides by erasure does so where it is declared, whatever the type arguments below.
  const sites = origin !== method.owner && isSubclass(method.owner, other.owner) ? [method.owner, origin] : [origin];
  return sites.some(({ type }) => isSubsignature(signatureIn(type, method), signatureIn(type, other)));
}

/** JLS 8.4.8.1: whether `method` overrides `other` from the class `origin`, by default its own. Minds package access. */
export function overrides(method: MethodSymbol, other: MethodSymbol, origin = method.owner): boolean {
  if (method === other || method.isConstructor || (method.flags | other.flags) & (Flag.static | Flag.private))
    return false;
  const isBelow = method.owner !== other.owner && isSubclass(method.owner, other.owner);
  // An inherited method of a class implements those of the interfaces that a subclass adds.
  const standsIn =
    method.isPublic &&
    !method.owner.isInterface &&
    !method.isAbstract &&
    other.owner.isInterface &&
    isSubclass(origin, other.owner);
  // Type arguments can give an abstract method the signature of a concrete one beside it.
  const isBeside = method.owner === other.owner && other.isAbstract && !method.isAbstract && !other.owner.isInterface;
  if (!(isBelow || standsIn || isBeside) || !hasSubsignature(method, other, origin)) return false;
  if (method.owner.isInterface && !other.isPublic) return false;
  if (!isPackagePrivate(other)) return true;
  if (method.owner.packageName === other.owner.packageName && reachesAtRunTime(method, other)) return true;
  return ancestorsOf(method.owner).some(
    (between) =>
      between !== method.owner &&
      declaredMethods(between, method.name).some((link) => overrides(link, other) && overrides(method, link)),
  );
}

/** Past a class of another package, javac writes no bridge for `other`, so the JVM goes by the erased types alone. */
function reachesAtRunTime(method: MethodSymbol, other: MethodSymbol): boolean {
  const isForeign = (between: ClassSymbol): boolean =>
    between.packageName !== other.owner.packageName && isSubclass(between, other.owner);
  const erased = ({ result, parameters }: MethodSymbol): Type[] => [result, ...parameters].map(erasure);
  const isAlike = (one: MethodSymbol): boolean => erased(one).every((type, at) => isSameType(type, erased(other)[at]));
  const isBridged = (one: MethodSymbol): boolean => !isPackagePrivate(one) && overrides(method, one) && isAlike(one);
  return (
    isAlike(method) ||
    !ancestorsOf(method.owner).some(isForeign) ||
    allMethodsNamed(method.owner, method.name).some(isBridged)
  );
}

/** Every method of a supertype that it overrides, nearest first. */
export const overriddenBy: (method: MethodSymbol) => readonly MethodSymbol[] = memoize((method) =>
  ancestorsOf(method.owner).flatMap((ancestor) =>
    declaredMethods(ancestor, method.name).filter((other) => overrides(method, other)),
  ),
);

/** What a virtual call of `method` runs on an instance of exactly this class: perhaps inherited, default or abstract. */
export function implementationOf(method: MethodSymbol, symbol: ClassSymbol): MethodSymbol {
  const isRelated = (other: MethodSymbol): boolean => {
    if (other === method || overrides(other, method, symbol)) return true;
    const isVirtual = !other.isStatic && other.isPublic;
    return (
      method.owner.isInterface &&
      !method.isPrivate &&
      isVirtual &&
      (hasSubsignature(other, method, symbol) || hasSubsignature(method, other, symbol))
    );
  };
  const named = allMethodsNamed(symbol, method.name);
  const inClass = named.find((other) => !other.owner.isInterface && isRelated(other));
  const isBeside = (other: MethodSymbol): boolean => other.owner === inClass!.owner && !other.isAbstract;
  if (inClass) return (inClass.isAbstract && named.find((other) => isBeside(other) && isRelated(other))) || inClass;
  const related = named.filter(isRelated);
  const specific = related.filter((one) => !related.some((other) => overrides(other, one)));
  return specific.find(({ isAbstract }) => !isAbstract) ?? specific[0] ?? method;
}
