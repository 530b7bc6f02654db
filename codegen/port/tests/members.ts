// The members of a test class, in the orders that JUnit is seen to use.
import { Strings } from "../../../runtime";
import { memoize } from "../../java/plan/collections";
import { walk } from "../../java/syntax/walk";
import { ancestorsOf, type ClassSymbol, erasure, type MethodSymbol, overrides, typeText } from "../../java/types/index";

export function sourceAncestors(symbol: ClassSymbol): ClassSymbol[] {
  return ancestorsOf(symbol).filter(({ declaration }) => declaration);
}

/** The class and its superclasses in the sources, from the nearest. */
export function superclassesOf(symbol: ClassSymbol): ClassSymbol[] {
  return sourceAncestors(symbol).filter(({ isInterface }) => !isInterface);
}

export function extendsClass(symbol: ClassSymbol, binaryName: string): boolean {
  return ancestorsOf(symbol).some((ancestor) => ancestor.binaryName === binaryName);
}

/** The methods of the class and its ancestors in the sources that nothing overrides or hides. */
export const visibleMethods = memoize((symbol: ClassSymbol): readonly MethodSymbol[] => {
  const ancestors = sourceAncestors(symbol);
  const all = ancestors.flatMap(({ methods }) => methods);
  return all.filter((method) => {
    const replaces = (other: MethodSymbol): boolean =>
      other.name === method.name &&
      other.owner !== method.owner &&
      (method.isStatic
        ? haveOneSignature(other, method) && ancestors.indexOf(other.owner) < ancestors.indexOf(method.owner)
        : overrides(other, method, symbol) &&
          (!other.owner.isInterface || extendsClass(other.owner, method.owner.binaryName)));
    return !all.some(replaces);
  });
});

export function haveOneSignature(one: MethodSymbol, other: MethodSymbol): boolean {
  return signatureOf(one) === signatureOf(other);
}

export function signatureOf({ name, parameters }: MethodSymbol): string {
  return `${name}(${parameters.map((type) => typeText(erasure(type), "qualified")).join(", ")})`;
}

export function sortedBy<T>(items: readonly T[], keyOf: (item: T) => string | number): T[] {
  return items.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}

/** JUnit's default order, "deterministic but not obvious": by the hash of the name. Tests come to depend on it. */
export function inDefaultOrder(methods: readonly MethodSymbol[]): MethodSymbol[] {
  return sortedBy(sortedBy(methods, signatureOf), ({ name }) => Strings.hashCode(name));
}

/** The supertypes as JUnit 5 visits them: the superclass, the interfaces, then the class, or the other way round. */
export function hierarchyOf(symbol: ClassSymbol, direction: "down" | "up"): ClassSymbol[] {
  const parents = symbol.parents.filter((one): one is ClassSymbol => one.kind === "class" && !!one.declaration);
  const [classes, interfaces] = [false, true].map((wanted) =>
    parents.filter(({ isInterface }) => isInterface === wanted).flatMap((one) => hierarchyOf(one, direction)),
  );
  return [...new Set(direction === "down" ? [...classes, ...interfaces, symbol] : [symbol, ...interfaces, ...classes])];
}

/** The classes that its code names, and theirs in turn. Whatever it makes at run time is of one of them. */
export function classesNamedFrom(start: ClassSymbol, isFollowed: (symbol: ClassSymbol) => boolean): ClassSymbol[] {
  const found = new Set([start]);
  for (const symbol of found) {
    for (const { declaration } of superclassesOf(symbol).filter(isFollowed)) {
      walk(declaration!, (node) => {
        const named = node.kind === "NamedType" && node.type?.kind === "class" ? node.type.symbol : undefined;
        const called = node.kind === "Call" ? node.invocation?.method.owner : undefined;
        const used = node.kind === "Name" || node.kind === "Select" ? node.symbol : undefined;
        const other = named ?? called ?? (used?.kind === "field" ? used.owner : undefined);
        if (other && !other.isLocal && isFollowed(other)) found.add(other);
      });
    }
  }
  return [...found];
}
