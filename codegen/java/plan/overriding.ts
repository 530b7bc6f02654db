// Which methods can share a name in JavaScript, where a class has one member of each name.
import { ancestorsOf, type ClassSymbol, erasure, isSameType, type MethodSymbol } from "../types/index";
import { isSubclass, overrides, signatureIn } from "../types/index";
import { allMethodsNamed as methodsNamed } from "../types/relations/overriding";
import { meetByAccident } from "../types/relations/releases";
import { innermost } from "./arrays";
import { directSupertypes, isSource, sourceChain, sourceParent } from "./classes";
import { addTo, closure, memoize, memoizePair } from "./collections";
import type { Plan } from "./plan";

export { methodsNamed };

/** The supertypes that a class adds to those of its superclass, and itself. */
function addedBy(symbol: ClassSymbol): ClassSymbol[] {
  const parent = symbol.isInterface ? directSupertypes(symbol).find(isSource) : sourceParent(symbol);
  const joins = symbol.isInterface && symbol.interfaces.length > 1;
  return ancestorsOf(symbol).filter((one) => !parent || joins || !isSubclass(parent, one));
}

/** An abstract method with a type variable may get the signature of an overload, once that variable has a value. */
function mayChangeIn({ superclass }: ClassSymbol, { isAbstract, parameters }: MethodSymbol): boolean {
  const givesValues = superclass?.kind === "class" && superclass.args.some(({ kind }) => kind !== "variable");
  return givesValues && isAbstract && parameters.some((type) => innermost(type).kind === "variable");
}

/** The methods whose relations to the others are not already settled in the superclass. */
const newIn = memoize((symbol: ClassSymbol): ReadonlySet<MethodSymbol> => {
  const inherited = sourceChain(symbol).flatMap(({ methods }) => methods.filter((one) => mayChangeIn(symbol, one)));
  return new Set([...addedBy(symbol).flatMap(({ methods }) => methods), ...inherited]);
});

/** The names under which something may be new in this class: its own methods, and those that meet in it. */
export const namesMeetingIn = memoize((symbol: ClassSymbol): readonly string[] => {
  const names = new Set([...newIn(symbol)].map(({ name }) => name));
  return [...names].filter((name) => methodsNamed(symbol, name).some(({ owner }) => isSource(owner)));
});

/** Whether two methods take the same parameters, as members of this class. */
export function haveSameSignature(symbol: ClassSymbol, a: MethodSymbol, b: MethodSymbol): boolean {
  if (a.parameters.length !== b.parameters.length) return false;
  const [first, second] = [a, b].map((method) => signatureIn(symbol.type, method).parameters.map(erasure));
  const isSame = first.every((type, index) => isSameType(type, second[index]));
  return isSame || overrides(a, b, symbol) || overrides(b, a, symbol);
}

/** The first method of each signature. */
export function distinctIn(symbol: ClassSymbol, methods: readonly MethodSymbol[]): MethodSymbol[] {
  const distinct: MethodSymbol[] = [];
  for (const method of methods)
    if (!distinct.some((one) => haveSameSignature(symbol, one, method))) distinct.push(method);
  return distinct;
}

/** Whether a call of either runs the same code on an instance of this class. */
export function areOne(symbol: ClassSymbol, a: MethodSymbol, b: MethodSymbol): boolean {
  if (a.isPrivate || b.isPrivate || a.isStatic !== b.isStatic || !haveSameSignature(symbol, a, b)) return false;
  if (meetByAccident(a, b, symbol)) return false;
  if (a.isStatic) return isSameType(erasure(a.result), erasure(b.result));
  return (a.isPublic && b.isPublic) || overrides(a, b, symbol) || overrides(b, a, symbol);
}

/** Methods of the sources that override one another form a group, unless some class must tell two of them apart. */
export class MethodGroups {
  /** For each method, those of its name with other parameters that some class has beside it. */
  readonly overloads = new Map<MethodSymbol, MethodSymbol[]>();
  /** The methods of the JRE that each one overrides, with the class in which it does. */
  readonly overridden = new Map<MethodSymbol, { method: MethodSymbol; site: ClassSymbol }[]>();
  private readonly groups = new Map<MethodSymbol, MethodSymbol[]>();
  private readonly rivals = new Map<MethodSymbol, MethodSymbol[]>();
  private readonly allies: [MethodSymbol, MethodSymbol][] = [];
  private readonly bridged = new Set<readonly MethodSymbol[]>();
  private readonly alliesOf = new Map<MethodSymbol, MethodSymbol[]>();

  constructor(plan: Plan) {
    for (const symbol of plan.classes) {
      for (const name of namesMeetingIn(symbol)) this.relateAll(symbol, methodsNamed(symbol, name));
    }
    for (const [a, b] of this.allies) {
      this.join(this.of(a), this.of(b));
      addTo(this.alliesOf, a, b);
      addTo(this.alliesOf, b, a);
    }
    for (const [a, b] of this.allies) if (this.of(a) !== this.of(b)) this.bridged.add(this.of(a)).add(this.of(b));
  }

  of(method: MethodSymbol): readonly MethodSymbol[] {
    if (!this.groups.has(method)) this.groups.set(method, [method]);
    return this.groups.get(method)!;
  }

  /** Its group, and the groups that it is bridged to or from. They must all take their arguments alike. */
  familyOf(method: MethodSymbol): readonly MethodSymbol[] {
    return [...closure([method], (one) => this.alliesOf.get(one) ?? [])];
  }

  /** Whether it overrides, or is overridden by, a method that is not of its group. */
  isBridged(method: MethodSymbol): boolean {
    return this.bridged.has(this.of(method));
  }

  private relateAll(symbol: ClassSymbol, methods: readonly MethodSymbol[]): void {
    const added = newIn(symbol);
    for (const [index, method] of methods.entries()) {
      if (!added.has(method)) continue;
      for (const [at, other] of methods.entries()) {
        if (at > index) this.relate(symbol, method, other);
        else if (!added.has(other)) this.relate(symbol, other, method);
      }
    }
  }

  private relate(symbol: ClassSymbol, a: MethodSymbol, b: MethodSymbol): void {
    if (!isSource(a.owner) || !isSource(b.owner)) {
      const [own, method] = isSource(a.owner) ? [a, b] : [b, a];
      if (isSource(own.owner) && !own.isStatic && areOne(symbol, own, method))
        addTo(this.overridden, own, { method, site: symbol });
      return;
    }
    if (areOne(symbol, a, b)) return void this.allies.push([a, b]);
    if (a.isStatic !== b.isStatic) return;
    for (const lists of haveSameSignature(symbol, a, b) ? [this.rivals] : [this.rivals, this.overloads]) {
      addTo(lists, a, b);
      addTo(lists, b, a);
    }
  }

  private join(a: readonly MethodSymbol[], b: readonly MethodSymbol[]): void {
    const [small, large] = a.length < b.length ? [a, b] : [b, a];
    if (a === b || small.some((one) => this.rivals.get(one)?.some((rival) => this.of(rival) === large))) return;
    const joined = large as MethodSymbol[];
    for (const method of small) this.groups.set(method, joined);
    joined.push(...small);
  }
}

export const methodGroups = memoize((plan: Plan) => new MethodGroups(plan));

/** The names of the JRE's entries that a class inherits. */
export const entriesOf = memoizePair((plan: Plan, symbol: ClassSymbol): ReadonlySet<string> => {
  return new Set(ancestorsOf(symbol).flatMap((one) => plan.library.classOf(one)?.entries ?? []));
});

/** Whether the class has this method of the JRE under the name of an entry, as with `Iterator.remove` in a List. */
export function meetsEntry(plan: Plan, symbol: ClassSymbol, method: MethodSymbol): boolean {
  return entriesOf(plan, symbol).has(method.name) && plan.library.methodOf(method, symbol)?.name === method.name;
}

/** The distinct methods of the JRE that are called by this one's name in a class, nearest first. */
export function libraryOverloads(plan: Plan, symbol: ClassSymbol, method: MethodSymbol): MethodSymbol[] {
  const nameOf = (one: MethodSymbol): string | undefined => plan.library.methodOf(one, symbol)?.name;
  const sharesName = (one: MethodSymbol): boolean =>
    meetsEntry(plan, symbol, method) ? nameOf(one) !== undefined : nameOf(one) === nameOf(method);
  const all = methodsNamed(symbol, method.name).filter((one) => !isSource(one.owner) && !one.isStatic);
  return distinctIn(symbol, all.filter(sharesName));
}
