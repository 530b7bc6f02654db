// JLS 8.4.8.4: Java lets a class inherit a method from several supertypes that declare it differently. TypeScript does
// not, unless the class declares it again.
import { directSupertypes, isSource } from "../plan/classes";
import { groupBy } from "../plan/collections";
import { memberNames } from "../plan/memberNames";
import { optionalParameters } from "../plan/optionalParameters";
import { distinctIn, haveSameSignature, methodsNamed } from "../plan/overriding";
import type { Member } from "../print/tree";
import {
  ancestorsOf,
  implementationOf,
  isSameType,
  isSubtype,
  type MethodSymbol,
  overrides,
  signatureIn,
} from "../types/index";
import { facadeSignatures } from "./facades";
import { missingSuperclass } from "./firstCall";
import { nameIn, overloadOf, signatureOf } from "./signatures";
import type { Scope } from "./scope";

/** @param declared The members that the class has already. */
export function sharedMembers(scope: Scope, declared: readonly Member[]): Member[] {
  const { owner, plan } = scope;
  const supertypes = directSupertypes(owner);
  // What a missing superclass would implement must not look abstract.
  const isOrphan = !owner.isInterface && missingSuperclass(plan, owner) !== undefined;
  if (supertypes.length < 2 && !isOrphan) return [];
  const taken = new Set(
    declared.flatMap((one) => ("name" in one && !one.modifiers.includes("static") ? [one.name] : [])),
  );
  const isInherited = (method: MethodSymbol): boolean =>
    !method.isStatic && !method.isPrivate && !optionalParameters(plan).targetOf(method);
  const names = new Set(
    ancestorsOf(owner)
      .flatMap((one) => (one.isInterface ? one.methods : []))
      .map(({ name }) => name),
  ).add("clone");
  const objectClone = methodsNamed(plan.jreClass("java.lang.Object"), "clone");
  return [...names].flatMap((javaName) => {
    // To TypeScript, an interface that exists at run time extends Object.
    const sides = supertypes.map((one) =>
      [...methodsNamed(one, javaName), ...(javaName === "clone" ? objectClone : [])].filter(isInherited),
    );
    const named = [...groupBy(new Set(sides.flat()), (one) => nameIn(scope, one))].flatMap(([name, all]) => {
      const nearest = [...new Set(sides.flatMap((side) => side.find((one) => all.includes(one)) ?? []))];
      const isNeeded = nearest.some((one) => differs(scope, one, nearest[0]) || (isOrphan && one.isAbstract));
      if (!name || taken.has(name) || !isNeeded) return [];
      const signatures = distinctIn(owner, all).map((one) =>
        signatureOf(scope, name, overloadOf(scope, narrowest(scope, one, all)), true),
      );
      // An enum's `clone` always throws, and is typed so.
      const isOfEnum = javaName === "clone" && all.some((one) => one.owner.binaryName === "java.lang.Enum");
      // In Java 17 a class may be both a List and a Deque, though no `reversed` serves for the two.
      const isOpen =
        all.every(({ isNewer }) => isNewer) &&
        !all.some((one) => all.every((other) => one === other || overrides(one, other)));
      return isOfEnum || isOpen ? signatures.map((one) => ({ ...one, result: "never" })) : signatures;
    });
    if (taken.has(javaName)) return named;
    return [...named, ...sharedEntry(scope, javaName, sides), ...sharedFacade(scope, javaName, sides)];
  });
}

/** Each class that overrides one of several overloads declares Java's name for them again. */
function sharedFacade(scope: Scope, name: string, sides: readonly MethodSymbol[][]): Member[] {
  const hasFacade = (one: MethodSymbol): boolean =>
    isSource(one.owner) && memberNames(scope.plan).facadeOf(one) === name;
  const offered = sides.map((side) => side.filter(hasFacade)).filter(({ length }) => length > 0);
  const { size } = new Set(offered.flat());
  return offered.every(({ length }) => length === size) ? [] : facadeSignatures(scope, name);
}

/** An entry of the library has the signatures of all its overloads, so it differs between two sides that add any. */
function sharedEntry(scope: Scope, name: string, sides: readonly MethodSymbol[][]): Member[] {
  const { owner, plan } = scope;
  if (!ancestorsOf(owner).some((one) => plan.library.classOf(one)?.entries.includes(name))) return [];
  const linked = sides
    .map((side) => side.filter((one) => !isSource(one.owner) && nameIn(scope, one)))
    .filter(({ length }) => length > 0);
  const all = [...new Set(linked.flat())];
  // A supertype of the sources may have declared the entry again, as this one would.
  const mayBeRedeclared = linked.length > 1 && directSupertypes(owner).some(isSource);
  if (!mayBeRedeclared && linked.every(({ length }) => length === all.length)) return [];
  return distinctIn(owner, all).map((one) => ({
    ...signatureOf(scope, name, overloadOf(scope, narrowest(scope, one, all)), false),
    ...(plan.library.methodOf(one, owner)!.givesThis && { result: "this" }),
  }));
}

function differs({ owner }: Scope, a: MethodSymbol, b: MethodSymbol): boolean {
  if (a === b) return false;
  if (a.isProtected !== b.isProtected || (a.isProtected && !(isSource(a.owner) && isSource(b.owner)))) return true;
  if (!haveSameSignature(owner, a, b)) return false;
  const [first, second] = [a, b].map((one) => signatureIn(owner.type, one));
  const isAlike = [first.result, ...first.parameters].every((type, at) =>
    isSameType(type, [second.result, ...second.parameters][at]),
  );
  const areWrittenAlike = a.isAbstract === b.isAbstract && isSource(a.owner) === isSource(b.owner);
  return !isAlike || (!areWrittenAlike && a.parameters.length > 0);
}

/** Among the methods with this one's signature, that with the most specific result. */
function narrowest({ owner }: Scope, method: MethodSymbol, all: readonly MethodSymbol[]): MethodSymbol {
  const resultOf = (one: MethodSymbol): MethodSymbol["result"] => signatureIn(owner.type, one).result;
  const same = [implementationOf(method, owner), ...all].filter(
    (one) => all.includes(one) && haveSameSignature(owner, one, method),
  );
  return same.reduce((best, one) =>
    isSubtype(resultOf(best), resultOf(one)) || !isSubtype(resultOf(one), resultOf(best)) ? best : one,
  );
}
