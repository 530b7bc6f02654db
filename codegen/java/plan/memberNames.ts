// In JavaScript a class has one member of each name, and a subclass's member replaces it. Java has overloads, hidden
// fields, private methods that override nothing, and fields named like methods. Each gets a name of its own.
import { freeName } from "../../pass/emitted/overloadNames";
import { walk } from "../syntax/walk";
import { ancestorsOf, type ClassSymbol, type FieldSymbol, functionalMethod } from "../types/index";
import { isSameType, type MethodSymbol } from "../types/index";
import { isMain, isSource, isThrowable } from "./classes";
import { spellable } from "./classNames";
import { memoize } from "./collections";
import { hasAccessors } from "./layout";
import { type OptionalParameters, optionalParameters } from "./optionalParameters";
import { parameterWords, shortestSuffix } from "./overloadSuffixes";
import { entriesOf, libraryOverloads, type MethodGroups, methodGroups } from "./overriding";
import type { Plan } from "./plan";

/** An object with a function `then` would pass for a promise. */
const RESERVED = ["constructor", "__proto__", "then"];
const RESERVED_STATIC = [...RESERVED, "name", "length", "prototype", "caller", "arguments"];
const ERROR_FIELDS = ["message", "name", "stack", "cause"];

/** Names members so that none collides with another that some class also has. */
export class MemberNames {
  private readonly names = new Map<FieldSymbol | MethodSymbol, string>();
  private readonly taken = new Map<ClassSymbol, Set<string>>();
  /** The names under which a natural API offers overloads and lazy fields. */
  private readonly facades = new Map<FieldSymbol | MethodSymbol, string>();
  private readonly groups: MethodGroups;
  private readonly optional: OptionalParameters;

  constructor(private readonly plan: Plan) {
    this.groups = methodGroups(plan);
    this.optional = optionalParameters(plan);
    const supersFirst = [...plan.classes].sort((a, b) => ancestorsOf(a).length - ancestorsOf(b).length);
    const all = supersFirst.flatMap((symbol) => symbol.methods);
    const methods = all.filter((one) => !this.optional.targetOf(one)).sort((a, b) => +a.isPrivate - +b.isPrivate);
    for (const method of methods) this.keepName(method);
    for (const method of methods) this.reserveFacade(method);
    for (const method of methods) if (!this.names.has(method)) this.nameMethod(method);
    for (const method of all) {
      const target = this.optional.targetOf(method);
      if (target) this.names.set(method, this.of(target));
      if (target && this.facades.has(target)) this.facades.set(method, method.name);
    }
    for (const field of supersFirst.flatMap((symbol) => symbol.fields)) this.nameField(field);
  }

  of(member: FieldSymbol | MethodSymbol): string {
    return this.names.get(member)!;
  }

  facadeOf(member: FieldSymbol | MethodSymbol): string | undefined {
    return this.facades.get(member);
  }

  /** Whether TypeScript callers may list its variable arguments. A lambda could not offer that. */
  spreads(method: MethodSymbol): boolean {
    if (method.parameters.at(-1)?.kind !== "array") return false;
    const group = this.groups.of(method);
    const mayBeLambda = ({ isAbstract, owner }: MethodSymbol): boolean =>
      isAbstract && this.plan.descendantsOf(owner).some((one) => functionalMethod(one));
    return group.some((one) => one.isVarargs && (one.isPublic || one.isProtected)) && !group.some(mayBeLambda);
  }

  /** Takes the first free name that begins as wanted. */
  reserve(owners: readonly ClassSymbol[], isStatic: boolean, wanted: string): string {
    const name = freeName(spellable(wanted), (candidate) =>
      owners.some((owner) => this.isTaken(owner, isStatic, candidate)),
    );
    for (const owner of owners) this.take(owner, isStatic, name);
    return name;
  }

  private take(owner: ClassSymbol, isStatic: boolean, name: string): void {
    for (const heir of this.plan.descendantsOf(owner)) {
      this.taken.set(heir, (this.taken.get(heir) ?? new Set<string>()).add(keyOf(isStatic, name)));
    }
  }

  private isTaken(owner: ClassSymbol, isStatic: boolean, name: string): boolean {
    const key = keyOf(isStatic, name);
    return this.plan
      .descendantsOf(owner)
      .some((heir) => this.taken.get(heir)?.has(key) || isBuiltIn(this.plan, heir, key));
  }

  /** Gives a method the name by which the JRE or `run` calls it. One among the JRE's overloads gets a dispatcher. */
  private keepName(method: MethodSymbol): void {
    const { plan } = this;
    const isOfEnum = method.isStatic && !method.declaration;
    const isUsualMain = isMain(method) && method.isStatic && method.parameters.length > 0;
    if (isUsualMain || isOfEnum) return this.nameGroup(method, method.name);
    const [overridden] = this.groups.overridden.get(method) ?? [];
    if (!overridden || this.names.has(method)) return;
    const link = plan.library.methodOf(overridden.method, overridden.site);
    const group = this.groups.of(method);
    const isAlone = ({ method: other, site }: typeof overridden): boolean =>
      libraryOverloads(plan, site, other).length < 2;
    if (link && !group.flatMap((one) => this.groups.overridden.get(one) ?? []).every(isAlone)) return;
    if (!link && (this.overloadsOf(method).length > 0 || entriesOf(plan, overridden.site).has(method.name))) return;
    const name = link?.nameWithArray ?? link?.name ?? method.name;
    const key = keyOf(false, name);
    const heirs = group.flatMap(({ owner }) => plan.descendantsOf(owner));
    if (!heirs.some((heir) => this.taken.get(heir)?.has(key))) this.nameGroup(method, name);
  }

  /** The methods with other parameters that some class has beside it, and that are not left out. */
  private overloadsOf(method: MethodSymbol): MethodSymbol[] {
    const group = this.groups.of(method);
    const others = group.flatMap((one) => this.groups.overloads.get(one) ?? []);
    return [...new Set(others.map((one) => this.optional.targetOf(one) ?? one))].filter(
      (one) => this.groups.of(one) !== group,
    );
  }

  /** The first overload to ask takes the name for all of them. */
  private reserveFacade(method: MethodSymbol): void {
    const { isStatic, name } = method;
    const group = this.groups.of(method);
    if (method !== group[0] || method.isPrivate || this.names.has(method)) return;
    const overloads = this.overloadsOf(method).filter(({ isPrivate }) => !isPrivate);
    if ((overloads.length === 0 && !this.spreads(method)) || name === "main" || spellable(name) !== name) return;
    const heirs = group.flatMap(({ owner }) => this.plan.descendantsOf(owner));
    if (heirs.some((heir) => isBuiltIn(this.plan, heir, keyOf(isStatic, name)))) return;
    for (const one of group) {
      this.take(one.owner, isStatic, name);
      this.facades.set(one, name);
    }
    if (this.canBeFacade(method, overloads)) this.nameGroup(method, name);
  }

  /** An overload without parameters has no word to add to its name. It can keep it if no other class has a say. */
  private canBeFacade(method: MethodSymbol, overloads: readonly MethodSymbol[]): boolean {
    const { owner, declaration } = method;
    if (method.parameters.length > 0 || method.typeParameters.length > 0 || !declaration?.body) return false;
    const isLocal = (one: MethodSymbol): boolean =>
      one.owner === owner &&
      this.groups.of(one).length === 1 &&
      !this.groups.isBridged(one) &&
      !this.groups.overridden.has(one);
    let namesArgs = false;
    walk(declaration, (node) => void (namesArgs ||= "name" in node && node.name === "args"));
    return (
      !owner.isInterface &&
      !namesArgs &&
      [method, ...overloads].every((one) => isLocal(one) && isSameType(one.result, method.result))
    );
  }

  private nameMethod(method: MethodSymbol): void {
    const { name, isStatic, parameters } = method;
    const owners = this.groups.of(method).map(({ owner }) => owner);
    const isFree = (suffix: string): boolean => !owners.some((one) => this.isTaken(one, isStatic, name + suffix));
    const overloads = this.overloadsOf(method);
    const isFirstChoice = parameters.length === 0 || overloads.every(({ isPrivate }) => isPrivate && !method.isPrivate);
    const isOffered = this.facades.has(method) || this.groups.overridden.has(method);
    const suffixes = [
      ...(isFirstChoice ? [""] : []),
      ...(overloads.length === 0 && this.spreads(method) ? ["Array"] : []),
      shortestSuffix(method, overloads),
      parameterWords(method) || (isOffered ? "NoArguments" : ""),
    ];
    this.nameGroup(method, this.reserve(owners, isStatic, name + (suffixes.find(isFree) ?? suffixes.at(-1))));
  }

  private nameGroup(method: MethodSymbol, name: string): void {
    for (const one of this.groups.of(method)) {
      this.names.set(one, name);
      this.take(one.owner, one.isStatic, name);
    }
  }

  private nameField(field: FieldSymbol): void {
    const { owner, name, isStatic } = field;
    const claim = (): string =>
      this.reserve([owner], isStatic, this.isTaken(owner, isStatic, name) ? `_${name}` : name);
    if (hasAccessors(this.plan, field)) this.facades.set(field, claim());
    this.names.set(field, claim());
  }
}

export const memberNames = memoize((plan: Plan) => new MemberNames(plan));

function keyOf(isStatic: boolean, name: string): string {
  return isStatic ? `static ${name}` : name;
}

/** The members that JavaScript and the JRE give a class. */
const builtInKeys = memoize((symbol: ClassSymbol): ReadonlySet<string> => {
  const inherited = ancestorsOf(symbol).flatMap((one) => [...one.methods, ...one.fields]);
  const keys = inherited
    .filter(({ isStatic, owner }) => !(isStatic && owner.isInterface))
    .map(({ isStatic, name }) => keyOf(isStatic, name));
  return new Set([...keys, ...(isThrowable(symbol) ? ERROR_FIELDS : [])]);
});

const ALWAYS_BUILT_IN = new Set([
  ...RESERVED,
  ..."equals hashCode toString clone finalize getClass wait notify notifyAll".split(" "),
  ...RESERVED_STATIC.map((name) => keyOf(true, name)),
]);

const libraryAncestors = memoize((symbol: ClassSymbol) => ancestorsOf(symbol).filter((one) => !isSource(one)));

function isBuiltIn({ library }: Plan, symbol: ClassSymbol, key: string): boolean {
  if (ALWAYS_BUILT_IN.has(key) || (symbol.isInterface && key === "static mark")) return true;
  return libraryAncestors(symbol).some(
    (one) => builtInKeys(one).has(key) || library.classOf(one)?.memberNames.includes(key),
  );
}
