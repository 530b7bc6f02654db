// Each overload of a library method has a name of its own, which converted code and the library call. Java's name is
// an entry, which only chooses among them. Where a hand-written class overrides an entry, its overloads lead there.
import { Throwable } from "../java/lang/Throwable";

type Method = (...args: unknown[]) => unknown;
type Prototype = Record<string, Method>;

/** An overload's name, and how its arguments become the entry's if they differ. */
type Overload = string | readonly [name: string, toArguments: (...args: never[]) => unknown[]];

const entryNames = /* @__PURE__ */ new Set<string>();
const overloadsOfEntry = /* @__PURE__ */ new WeakMap<Method, readonly Overload[]>();
/** The overloads that a hand-written method is declared to take, where the pass has seen that they are not all. */
const declaredOverloads = /* @__PURE__ */ new WeakMap<Method, readonly string[]>();

const nameOf = (overload: Overload): string => (typeof overload === "string" ? overload : overload[0]);

function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/** Lists the overloads behind each entry that a class of the library declares. */
export function declareEntries(type: { prototype: object }, entries: Record<string, readonly Overload[]>): void {
  for (const [name, overloads] of Object.entries(entries)) {
    entryNames.add(name);
    overloadsOfEntry.set((type.prototype as Prototype)[name], overloads);
  }
}

// Throwable does not declare its own, since every bundle would then hold this module.
declareEntries(Throwable, { printStackTrace: ["printTrace", "printTraceTo", "printTraceToWriter"] });

/** The pass writes this into a class that overrides entries, with the overloads that each signature can take. */
export function overrideEntries(type: { prototype: object }, entries: Record<string, readonly string[] | "all">): void {
  for (const [name, overloads] of Object.entries(entries))
    if (overloads !== "all") declaredOverloads.set((type.prototype as Prototype)[name], overloads);
  adaptSubclass(type);
}

/** For the constructor of a class with entries to call with `new.target`. It acts once for each class. */
export function adaptSubclass(type: { prototype?: object; "~adapted"?: unknown }): void {
  if (type["~adapted"] === type || !type.prototype) return;
  define(type, "~adapted", type);
  adaptSubclass(Object.getPrototypeOf(type));
  adaptOverrides(type.prototype, Object.getPrototypeOf(type.prototype));
}

/** Leads the overloads to each method of a prototype that overrides an entry of a superclass or an interface. */
export function adaptOverrides(heir: object, supertype: object | null): void {
  const prototype = heir as Prototype;
  for (const name of entryNames) {
    const entry = entryOf(supertype, name);
    // A converted class that writes an entry of its own marks it.
    if (!entry || typeof prototype[name] !== "function" || `~entry ${name}` in prototype) continue;
    const present = overloadsOfEntry.get(prototype[name]);
    // An interface may add overloads to those of the superclass.
    if (present && present.length < overloadsOfEntry.get(entry)!.length) define(prototype, name, entry);
    if (present) continue;
    let owner = prototype;
    while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
    adapt(owner, name, entry);
    // An inherited override of the entry would pass over this class's own overloads.
    const hasOverloads = overloadsOfEntry.get(entry)!.some((one) => Object.hasOwn(prototype, nameOf(one)));
    if (owner !== prototype && hasOverloads) define(prototype, name, entry);
  }
}

/** The library's entry of this name, even if a class has overridden it. */
function entryOf(prototype: object | null, name: string): Method | undefined {
  if (!prototype || !(name in prototype)) return undefined;
  const method = (prototype as Prototype)[name];
  return overloadsOfEntry.has(method) ? method : entryOf(Object.getPrototypeOf(prototype), name);
}

function adapt(prototype: Prototype, name: string, entry: Method): void {
  const method = prototype[name];
  const overloads = overloadsOfEntry.get(entry)!;
  const declared = declaredOverloads.get(method);
  for (const overload of overloads) {
    if (Object.hasOwn(prototype, nameOf(overload)) || declared?.includes(nameOf(overload)) === false) continue;
    if (typeof overload === "string") define(prototype, overload, method);
    else
      define(prototype, overload[0], function (this: unknown, ...args: never[]) {
        return method.apply(this, overload[1](...args));
      });
  }
  if (declared) define(prototype, name, entry);
  const parent: Prototype = Object.getPrototypeOf(prototype);
  if (!overloadsOfEntry.has(parent[name])) return;
  const between = Object.create(parent);
  define(between, name, superEntry(parent, parent[name]));
  Object.setPrototypeOf(prototype, between);
}

/** What `super.name(…)` finds. The entry itself would choose an overload of `this`, which leads back to the override. */
function superEntry(parent: Prototype, entry: Method): Method {
  class Super {
    constructor(readonly receiver: unknown) {}
  }
  for (const name of overloadsOfEntry.get(entry)!.map(nameOf)) {
    define(Super.prototype, name, function (this: Super, ...args: unknown[]) {
      return parent[name].apply(this.receiver, args);
    });
  }
  return function (this: unknown, ...args) {
    return entry.apply(new Super(this), args);
  };
}
