// Which members a class has (JLS 8.2 to 8.5), and who may use them (JLS 6.6).
import { memoize } from "../memoize";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../symbols";
import type { Type } from "../types";
import { OBJECT } from "../wellKnown";
import { allMethodsNamed, hasSubsignature, isPackagePrivate } from "./overriding";
import { ancestorsOf, asSuper, isSubclass } from "./supertypes";

type Member = FieldSymbol | MethodSymbol | ClassSymbol;

const ownerOf = (member: Member): ClassSymbol => (member.kind === "class" ? member.outer! : member.owner);

/** Whether `heir` takes the member over from its direct supertype. */
function passesTo(member: Member, heir: ClassSymbol): boolean {
  return !member.isPrivate && (!isPackagePrivate(member) || ownerOf(member).packageName === heir.packageName);
}

/** A declaration hides those of the supertypes. More than one are left where the name is ambiguous. */
function membersNamed<T extends Member>(
  symbol: ClassSymbol,
  declared: (owner: ClassSymbol) => T | undefined,
): readonly T[] {
  const own = declared(symbol);
  if (own) return [own];
  const found: T[] = [];
  for (const parent of symbol.parents) {
    if (parent.kind === "error") continue;
    for (const member of membersNamed(parent, declared)) {
      if (passesTo(member, symbol) && !found.includes(member)) found.push(member);
    }
  }
  return found;
}

function memoizeByName<T extends object>(find: (name: string) => T): (name: string) => T {
  const cache = new Map<string, T>();
  return (name) => cache.get(name) ?? cache.set(name, find(name)).get(name)!;
}

/** Computes once for each class and name. */
function byClassAndName<T extends object>(
  find: (symbol: ClassSymbol, name: string) => T,
): (symbol: ClassSymbol, name: string) => T {
  const finderOf = memoize((symbol: ClassSymbol) => memoizeByName((name) => find(symbol, name)));
  return (symbol, name) => finderOf(symbol)(name);
}

const fieldsByName = memoize((symbol: ClassSymbol) => new Map(symbol.fields.map((field) => [field.name, field])));

export const fieldsNamed = byClassAndName((symbol, name) =>
  membersNamed(symbol, (owner) => fieldsByName(owner).get(name)),
);

const classesByName = memoize(
  (symbol: ClassSymbol) => new Map(symbol.memberClasses.map((member) => [member.name, member])),
);

/** Not cached, since it is asked while supertypes are still being resolved. */
export function memberClassesNamed(symbol: ClassSymbol, name: string): readonly ClassSymbol[] {
  return membersNamed(symbol, (owner) => classesByName(owner).get(name));
}

/** Declared or inherited, without those that are overridden or hidden. */
export const methodsNamed = byClassAndName((symbol, name): readonly MethodSymbol[] => {
  const outsiders = memoizeByName((packageName) =>
    ancestorsOf(symbol).filter((one) => one.packageName !== packageName),
  );
  const isMember = (method: MethodSymbol): boolean => {
    const { owner } = method;
    if (owner === symbol) return true;
    if (method.isPrivate || (method.isStatic && owner.isInterface) || (symbol.isInterface && !method.isPublic))
      return false;
    return !isPackagePrivate(method) || !outsiders(owner.packageName).some((heir) => isSubclass(heir, owner));
  };
  const found = allMethodsNamed(symbol, name).filter(isMember);
  const outranks = ({ owner, isAbstract }: MethodSymbol, other: ClassSymbol): boolean => {
    // In a class, a concrete method of a superclass wins over those of interfaces.
    if (!symbol.isInterface && owner.isInterface !== other.isInterface)
      return !owner.isInterface && (!isAbstract || isSubclass(owner, other));
    // As javac has it, Object's method also wins over one that an interface only inherits.
    if (symbol.isInterface && (owner === OBJECT.symbol || other === OBJECT.symbol))
      return owner === symbol || (other !== symbol && other.isInterface);
    return owner !== other && isSubclass(owner, other);
  };
  // Where the method that hides a static one is not accessible, javac lets the hidden one be called.
  const replaces = (method: MethodSymbol, other: MethodSymbol): boolean =>
    outranks(method, other.owner) && !(method.isStatic && method.isProtected) && hasSubsignature(method, other, symbol);
  return found.filter((other) => !found.some((method) => replaces(method, other)));
});

/** JLS 6.6. `site` is the type of the object through which an instance member is used, unless that is `super`. */
export function isAccessible(member: Member, from: ClassSymbol, site?: Type): boolean {
  if (member.isPublic) return true;
  const owner = member.kind === "class" ? (member.outer ?? member) : member.owner;
  if (member.isPrivate) return owner.outermost === from.outermost;
  if (owner.packageName === from.packageName) return true;
  if (!member.isProtected) return false;
  for (let user: ClassSymbol | undefined = from; user; user = user.outer) {
    if (isSubclass(user, owner) && (member.isStatic || !site || asSuper(site, user))) return true;
  }
  return false;
}
