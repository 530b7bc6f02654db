// Which methods can share a name in JavaScript, where a class has one member of each name.
import { ancestorsOf, type ClassSymbol, erasure, isSameType, type MethodSymbol } from "../types/index";
import { overrides, signatureIn } from "../types/index";
import { directSupertypes, isSource } from "./classes";
import { addTo, closure, groupBy, memoize } from "./collections";
import type { Plan } from "./plan";

const declaredByName = memoize((symbol: ClassSymbol) => groupBy(symbol.methods, ({ name }) => name));

/** The methods of this name in a class and all its supertypes, nearest first. */
export function methodsNamed(symbol: ClassSymbol, name: string): MethodSymbol[] {
  return ancestorsOf(symbol).flatMap((one) => declaredByName(one).get(name) ?? []);
}

/** The names under which something may be new in this class: its own methods, and those that meet in it. */
export const namesMeetingIn = memoize((symbol: ClassSymbol): readonly string[] => {
  const joins = directSupertypes(symbol).filter(({ superclass, isInterface }) => superclass || isInterface).length > 1;
  const holders = joins ? ancestorsOf(symbol).filter(isSource) : [symbol];
  return [...new Set(holders.flatMap((one) => [...declaredByName(one).keys()]))];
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
  if (a.isStatic) return isSameType(erasure(a.result), erasure(b.result));
  return (a.isPublic && b.isPublic) || overrides(a, b, symbol) || overrides(b, a, symbol);
}

/** Methods of the sources that override one another form a group, unless some class must tell two of them apart. */
export class MethodGroups {
  /** The methods that some class has beside another of their name. */
  readonly overloaded = new Set<MethodSymbol>();
  /** The methods of the JRE that each one overrides, with the class in which it does. */
  readonly overridden = new Map<MethodSymbol, { method: MethodSymbol; site: ClassSymbol }[]>();
  private readonly groups = new Map<MethodSymbol, MethodSymbol[]>();
  private readonly rivals = new Map<MethodSymbol, MethodSymbol[]>();
  private readonly allies: [MethodSymbol, MethodSymbol][] = [];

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
  }

  of(method: MethodSymbol): readonly MethodSymbol[] {
    if (!this.groups.has(method)) this.groups.set(method, [method]);
    return this.groups.get(method)!;
  }

  /** Its group, and the groups that it is bridged to or from. They must all take their arguments alike. */
  familyOf(method: MethodSymbol): readonly MethodSymbol[] {
    return [...closure([method], (one) => this.alliesOf.get(one) ?? [])];
  }

  private relateAll(symbol: ClassSymbol, methods: readonly MethodSymbol[]): void {
    const own = methods.filter(({ owner }) => isSource(owner));
    for (const [index, method] of own.entries()) {
      for (const other of own.slice(index + 1)) this.relate(symbol, method, other);
      for (const other of methods) {
        if (!isSource(other.owner) && !method.isStatic && areOne(symbol, method, other))
          addTo(this.overridden, method, { method: other, site: symbol });
      }
    }
  }

  private relate(symbol: ClassSymbol, a: MethodSymbol, b: MethodSymbol): void {
    if (areOne(symbol, a, b)) return void this.allies.push([a, b]);
    if (a.isStatic !== b.isStatic) return;
    addTo(this.rivals, a, b);
    addTo(this.rivals, b, a);
    if (!haveSameSignature(symbol, a, b)) this.overloaded.add(a).add(b);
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

/** The distinct methods of the JRE that a class inherits under one name of the runtime's, nearest first. */
export function libraryOverloads(plan: Plan, symbol: ClassSymbol, method: MethodSymbol): MethodSymbol[] {
  const nameOf = (one: MethodSymbol): string | undefined => plan.library.methodOf(one, symbol)?.name;
  const all = methodsNamed(symbol, method.name).filter(
    (one) => !isSource(one.owner) && !one.isStatic && nameOf(one) === nameOf(method),
  );
  return distinctIn(symbol, all);
}
