// JLS 12.4: Java initialises a class on first use, a module when it loads. Decides where each class goes, and which
// classes may be initialised as their module loads because the difference cannot show.
import { classesInTable } from "../reflection/described";
import type { CompilationUnit } from "../syntax/tree";
import type { ClassSymbol, FieldSymbol } from "../types/index";
import {
  activeInitializers,
  type Code,
  codeOf,
  creationOf,
  directSupertypes,
  isSource,
  ownerOf,
  withOuterClasses,
} from "./classes";
import { addTo, closure, groupBy, memoize } from "./collections";
import { harmlessInitialization } from "./harmless";
import { impliedClasses } from "./impliedClasses";
import { isReified } from "./interfaces";
import { parameterClassesOf } from "./parameterClasses";
import type { Plan } from "./plan";
import { classesInitializedBy, classesUsedBy, usedFromOutside } from "./uses";

export class Layout {
  /** The classes of each file's module, in an order in which they can be loaded. */
  readonly modules: ReadonlyMap<CompilationUnit, readonly ClassSymbol[]>;
  /** The classes that are initialised on first use. */
  readonly lazy = new Set<ClassSymbol>();
  /** For each class that is initialised at load, the classes that this initialises in turn. */
  private readonly eager = new Map<ClassSymbol, readonly ClassSymbol[]>();
  private readonly waiting = new Set<ClassSymbol>();
  /** What must be there before a class and its followers load. */
  private readonly needs = new Map<ClassSymbol, ClassSymbol[]>();
  private readonly importers = new Map<CompilationUnit, CompilationUnit[]>();
  private readonly hosts = new Map<CompilationUnit, CompilationUnit>();
  private loadedCode: ReadonlySet<Code> | undefined;
  private lastAsked: { unit: CompilationUnit; importers: Set<CompilationUnit> } | undefined;

  constructor(private readonly plan: Plan) {
    for (const symbol of plan.classes) this.link(symbol);
    for (const symbol of plan.classes) this.mergeCycles(symbol);
    for (const symbol of plan.classes) if (activeInitializers(symbol, true).length > 0) this.chooseMoment(symbol);
    this.spreadLaziness();
    this.modules = groupBy(this.loadOrder(), (symbol) => this.hostOf(symbol.unit!));
  }

  /** The file whose module holds the classes of this one. */
  hostOf(unit: CompilationUnit): CompilationUnit {
    const host = this.hosts.get(unit);
    return host ? this.hostOf(host) : unit;
  }

  /** Whether `other` is certain to be there when `symbol` loads. */
  precedes(other: ClassSymbol, symbol: ClassSymbol): boolean {
    const host = this.hostOf(symbol.unit!);
    if (this.hostOf(other.unit!) !== host) return !this.imports(other.unit!, symbol.unit!);
    const order = this.modules.get(host)!;
    return order.indexOf(other) < order.indexOf(symbol);
  }

  /** Whether it is initialised at load, but only once it and its followers have been declared. */
  waitsForFollowers(symbol: ClassSymbol): boolean {
    return this.waiting.has(symbol) && this.eager.has(symbol);
  }

  runsAtLoad(code: Code): boolean {
    this.loadedCode ??= new Set([...this.eager.keys()].flatMap((one) => harmlessInitialization(this.plan, one)!));
    return this.loadedCode.has(code);
  }

  private valuesAmong(symbols: readonly ClassSymbol[]): ClassSymbol[] {
    return [...new Set(symbols)].filter((one) => isSource(one) && isReified(this.plan, one));
  }

  private classesNamedBy(code: Code): ClassSymbol[] {
    return [...classesUsedBy(code), ...impliedClasses(this.plan, code)];
  }

  private link(symbol: ClassSymbol): void {
    const supertypes = this.valuesAmong(directSupertypes(symbol));
    const named = codeOf(symbol).flatMap((code) => this.classesNamedBy(code));
    const used = this.valuesAmong([
      ...named,
      ...parameterClassesOf(this.plan, symbol),
      ...classesInTable(this.plan, symbol),
    ]);
    for (const other of [...supertypes, ...used]) addTo(this.importers, other.unit!, symbol.unit!);
    for (const other of supertypes) this.need(symbol, other);
  }

  private need(symbol: ClassSymbol, other: ClassSymbol): void {
    if (leaderOf(other) !== leaderOf(symbol)) addTo(this.needs, leaderOf(symbol), leaderOf(other));
  }

  /** Whether the module of `from` imports that of `unit`, directly or not. */
  private imports(from: CompilationUnit, unit: CompilationUnit): boolean {
    if (this.lastAsked?.unit !== unit)
      this.lastAsked = { unit, importers: closure([unit], (one) => this.importers.get(one) ?? []) };
    return this.lastAsked.importers.has(from);
  }

  /** Modules that import each other load in either order, so a class joins the module of one that it needs to load. */
  private mergeCycles(symbol: ClassSymbol): void {
    for (const other of this.needs.get(symbol) ?? []) {
      const [guest, host] = [this.hostOf(symbol.unit!), this.hostOf(other.unit!)];
      if (guest !== host && this.imports(other.unit!, symbol.unit!)) this.hosts.set(guest, host);
    }
  }

  private chooseMoment(symbol: ClassSymbol): void {
    const canLoadFirst = (other: ClassSymbol): boolean => {
      if (this.hostOf(other.unit!) !== this.hostOf(symbol.unit!)) return !this.imports(other.unit!, symbol.unit!);
      const leader = leaderOf(other);
      if (leader === symbol) return activeInitializers(other, true).length === 0;
      return !closure([leader], (one) => this.needs.get(one) ?? []).has(leaderOf(symbol));
    };
    const code = harmlessInitialization(this.plan, symbol);
    const named = new Set(code?.flatMap((one) => this.classesNamedBy(one)));
    const others = this.valuesAmong([...named].flatMap((one) => [one, ...directSupertypes(one)])).filter(
      (one) => one !== symbol,
    );
    if (!code || code.some((one) => this.plan.failing.has(one)) || !others.every(canLoadFirst))
      return void this.lazy.add(symbol);
    // Until its declaration has ended, a class has its name only within itself.
    const isNamedOutside = code.some((one) => ownerOf(one) !== symbol && this.classesNamedBy(one).includes(symbol));
    if (isNamedOutside && leaderOf(symbol) !== symbol) return void this.lazy.add(symbol);
    if (isNamedOutside || others.some((one) => leaderOf(one) === symbol)) this.waiting.add(symbol);
    this.eager.set(symbol, code.flatMap(classesInitializedBy));
    for (const other of others) this.need(symbol, other);
  }

  /** The body of an enum constant is created while its enum is initialised, so it has nothing to wait for. */
  private spreadLaziness(): void {
    const dependents = new Map<ClassSymbol, ClassSymbol[]>();
    for (const symbol of this.plan.classes) {
      if (creationOf(symbol)?.kind === "EnumConstant" && !this.eager.has(symbol)) continue;
      for (const other of [...initializedBefore(symbol), ...(this.eager.get(symbol) ?? [])])
        addTo(dependents, other, symbol);
    }
    for (const late of this.lazy) {
      this.eager.delete(late);
      for (const symbol of dependents.get(late) ?? []) this.lazy.add(symbol);
    }
  }

  private loadOrder(): ClassSymbol[] {
    const groups = groupBy(this.plan.classes, leaderOf);
    const seen = new Set<ClassSymbol>();
    const order: ClassSymbol[] = [];
    const visit = (leader: ClassSymbol): void => {
      if (seen.has(leader)) return;
      seen.add(leader);
      this.needs.get(leader)?.forEach(visit);
      order.push(...(groups.get(leader) ?? []));
    };
    for (const leader of groups.keys()) visit(leader);
    return order;
  }
}

export const layoutOf = memoize((plan: Plan) => new Layout(plan));

/** A local subclass of the class around it, such as the body of an enum constant, follows that class directly. */
export const leaderOf = memoize((symbol: ClassSymbol): ClassSymbol => {
  const supertypes = directSupertypes(symbol).filter(isSource);
  const [only] = supertypes;
  const follows = symbol.isLocal && supertypes.length === 1 && withOuterClasses(symbol.outer).includes(only);
  return follows && !only.isLocal ? only : symbol;
});

/** JLS 12.4.2: the superclass, and the superinterfaces that have default methods. */
export function initializedBefore(symbol: ClassSymbol): ClassSymbol[] {
  if (symbol.isInterface) return [];
  return directSupertypes(symbol)
    .filter(isSource)
    .flatMap((one) => (one.isInterface ? withDefaultMethods(one) : [one]));
}

/** Those among an interface and its supertypes, the furthest first. */
export function withDefaultMethods(symbol: ClassSymbol): ClassSymbol[] {
  const hasBodies = symbol.methods.some(({ isAbstract, isStatic }) => !isAbstract && !isStatic);
  return [...directSupertypes(symbol).filter(isSource).flatMap(withDefaultMethods), ...(hasBodies ? [symbol] : [])];
}

export function isLazy(plan: Plan, symbol: ClassSymbol): boolean {
  return layoutOf(plan).lazy.has(symbol);
}

/** Whether a field is used from outside its class through accessors, which initialise the class first. */
export function hasAccessors(plan: Plan, field: FieldSymbol): boolean {
  const { owner, isStatic, isPrivate, constant } = field;
  if (!isStatic || constant !== undefined || !isLazy(plan, owner)) return false;
  return !isPrivate || plan.units.get(owner.unit!)!.isExposed || usedFromOutside(plan).has(field);
}
