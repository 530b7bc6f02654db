// In JavaScript a class has one member of each name, and a subclass's member replaces it. Java has overloads, hidden
// fields, private methods that override nothing, and fields named like methods. Each gets a name of its own.
import { freeName, typeWord } from "../../pass/emitted/overloadNames";
import { ancestorsOf, type ClassSymbol, type FieldSymbol, type MethodSymbol, type Type } from "../types/index";
import { isMain, isSource, isThrowable } from "./classes";
import { spellable } from "./classNames";
import { memoize } from "./collections";
import { hasAccessors } from "./layout";
import { libraryOverloads, type MethodGroups, methodGroups } from "./overriding";
import type { Plan } from "./plan";

const RESERVED = ["constructor", "__proto__"];
const RESERVED_STATIC = [...RESERVED, "name", "length", "prototype", "caller", "arguments"];
const ERROR_FIELDS = ["message", "name", "stack", "cause", "initThrowable"];

/** Names members so that none collides with another that some class also has. */
export class MemberNames {
  private readonly names = new Map<FieldSymbol | MethodSymbol, string>();
  private readonly taken = new Map<ClassSymbol, Set<string>>();
  /** The names under which a natural API offers overloads and lazy fields. */
  private readonly facades = new Map<FieldSymbol | MethodSymbol, string>();
  private readonly groups: MethodGroups;

  constructor(private readonly plan: Plan) {
    this.groups = methodGroups(plan);
    const depthOf = (symbol: ClassSymbol): number => ancestorsOf(symbol).filter(isSource).length;
    const supersFirst = [...plan.classes].sort((a, b) => depthOf(a) - depthOf(b));
    const methods = supersFirst.flatMap((symbol) => symbol.methods);
    for (const method of methods) this.keepName(method);
    for (const method of methods) this.reserveFacade(method);
    for (const method of methods) if (!this.names.has(method)) this.nameMethod(method);
    for (const field of supersFirst.flatMap((symbol) => symbol.fields)) this.nameField(field);
  }

  of(member: FieldSymbol | MethodSymbol): string {
    return this.names.get(member)!;
  }

  facadeOf(member: FieldSymbol | MethodSymbol): string | undefined {
    return this.facades.get(member);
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
    if (isMain(method) || isOfEnum) return this.nameGroup(method, method.name);
    const [overridden] = this.groups.overridden.get(method) ?? [];
    if (!overridden || this.names.has(method)) return;
    const link = plan.library.methodOf(overridden.method, overridden.site);
    const group = this.groups.of(method);
    const isAlone = ({ method: other, site }: typeof overridden): boolean =>
      libraryOverloads(plan, site, other).length < 2;
    if (link && !group.flatMap((one) => this.groups.overridden.get(one) ?? []).every(isAlone)) return;
    const isOfAnother = (one: ClassSymbol): boolean =>
      plan.library.classOf(one)?.entries.includes(method.name) ?? false;
    if (
      !link &&
      (group.some((one) => this.groups.overloaded.has(one)) || ancestorsOf(overridden.site).some(isOfAnother))
    )
      return;
    const name = link?.name ?? method.name;
    const key = keyOf(false, name);
    const heirs = group.flatMap(({ owner }) => plan.descendantsOf(owner));
    if (!heirs.some((heir) => this.taken.get(heir)?.has(key))) this.nameGroup(method, name);
  }

  /** The first overload to ask takes the name for all of them. */
  private reserveFacade(method: MethodSymbol): void {
    const { owner, isStatic, name } = method;
    const isOverloaded = this.groups.of(method).some((one) => this.groups.overloaded.has(one));
    if (!isOverloaded || this.names.has(method) || name === "main" || spellable(name) !== name) return;
    if (this.plan.descendantsOf(owner).some((heir) => isBuiltIn(this.plan, heir, keyOf(isStatic, name)))) return;
    this.take(owner, isStatic, name);
    this.facades.set(method, name);
  }

  private nameMethod(method: MethodSymbol): void {
    const { name, isStatic } = method;
    const group = this.groups.of(method);
    const owners = group.map(({ owner }) => owner);
    const collides =
      group.some((one) => this.groups.overloaded.has(one)) || owners.some((one) => this.isTaken(one, isStatic, name));
    const isDispatched = this.facades.has(method) || this.groups.overridden.has(method);
    const suffix = collides ? parameterWords(method) || (isDispatched ? "NoArguments" : "") : "";
    this.nameGroup(method, this.reserve(owners, isStatic, name + suffix));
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

function isBuiltIn({ library }: Plan, symbol: ClassSymbol, key: string): boolean {
  if (ALWAYS_BUILT_IN.has(key) || (symbol.isInterface && key === "static mark")) return true;
  return ancestorsOf(symbol).some(
    (one) => !isSource(one) && (builtInKeys(one).has(key) || library.classOf(one)?.memberNames.includes(key)),
  );
}

/** What tells an overload from the others, as `IntBytes` for `(int, byte[])`. */
export function parameterWords({ parameters }: MethodSymbol): string {
  return parameters.map((type) => wordFor(type)).join("");
}

function wordFor(type: Type, dimensions = 0): string {
  if (type.kind === "array") return wordFor(type.element, dimensions + 1);
  if (type.kind === "error") return typeWord(type.cause?.split(/[.$]/).at(-1) || "Object", dimensions);
  return typeWord(type.kind === "class" ? type.symbol.name : "name" in type ? type.name : "Object", dimensions);
}
