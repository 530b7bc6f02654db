// The catalogue has Java 25's API, but code that is valid Java 17 keeps its meaning. So a name finds what later releases
// added only if it finds nothing else, and a method overrides one of theirs only if it can.
import type { ClassSymbol, MethodSymbol } from "../symbols";
import { isReference } from "../types";
import { isSubsignature, signatureIn } from "./signatures";
import { erasure } from "./substitution";
import { isSubtype } from "./subtyping";
import { ancestorsOf, isSubclass } from "./supertypes";

export const isOlder = ({ isNewer }: { readonly isNewer: boolean }): boolean => !isNewer;

export function preferOlder<T extends { readonly isNewer: boolean }>(found: readonly T[]): readonly T[] {
  return found.some(isOlder) ? found.filter(isOlder) : found;
}

/** Whether one is newer than Java 17, and the other, of the sources, was written without knowing it. */
export function meetByAccident(a: MethodSymbol, b: MethodSymbol, origin: ClassSymbol): boolean {
  const [own, newer] = a.isNewer ? [b, a] : [a, b];
  if (!newer.isNewer || !own.owner.declaration) return false;
  const isAlike = (other: MethodSymbol): boolean =>
    other.isNewer &&
    other.name === newer.name &&
    isSubsignature(signatureIn(origin.type, other), signatureIn(origin.type, newer));
  return ancestorsOf(origin).some(({ methods }) =>
    methods.some((one) => isAlike(one) && cannotOverride(own, one, origin)),
  );
}

function cannotOverride(own: MethodSymbol, newer: MethodSymbol, origin: ClassSymbol): boolean {
  if (newer.isFinal || own.isStatic !== newer.isStatic || !(own.isPublic || (own.isProtected && newer.isProtected)))
    return true;
  if (own.owner.isInterface && !own.isAbstract && !isSubclass(own.owner, newer.owner)) return true;
  const [result, required] = [own, newer].map((method) => signatureIn(origin.type, method).result);
  if (!isReference(result) || !isReference(required)) return result !== required;
  const [narrow, wide] =
    own.isAbstract && !isSubclass(own.owner, newer.owner) ? [required, result] : [result, required];
  const isGeneric = own.typeParameters.length > 0;
  return wide.kind === "variable" && !isGeneric ? !isSubtype(narrow, wide) : !isSubtype(erasure(narrow), erasure(wide));
}
