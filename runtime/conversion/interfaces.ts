import { JavaObject } from "../java/lang/Object";
import { adaptOverrides } from "./entries";

/** A class or an interface, whatever its constructor's parameters and visibility. */
export interface Prototyped {
  readonly prototype: object;
}

/** An interface's mark is a property of its prototype, so implementers get it as they get a default method. */
interface Mark {
  readonly owner: Prototyped;
  readonly key: symbol;
}

export type Marked = Partial<Record<symbol, boolean>>;

/** The marks of `Serializable` and `Cloneable` are static, so that a box can declare them without this module. */
const STATIC_MARKS = ["~serializable", "~cloneable"];

/** The interface that declares each default method. */
const declarers = /* @__PURE__ */ new WeakMap<object, Prototyped>();

export function define(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/** The key under which the instances of an interface hold `true`. */
export function markOf(type: Prototyped & { readonly "~mark"?: Mark }): symbol {
  const mark = type["~mark"];
  return mark !== undefined && mark.owner === type ? mark.key : createMark(type);
}

function createMark(owner: Prototyped): symbol {
  const key = Symbol();
  define(owner, "~mark", { owner, key });
  define(owner.prototype, key, true);
  return key;
}

/** Whether a function has a class of its own, which says what it implements. */
export function isTagged(lambda: object): boolean {
  return Object.hasOwn(lambda, "constructor");
}

/** JLS 8.4.8: a class's own method wins, and among defaults that of the more specific interface. */
function inheritDefault(heir: object, key: PropertyKey, method: object, from: Prototyped): void {
  if (!declarers.has(method)) declarers.set(method, from);
  const present = Reflect.get(heir, key);
  const rival = present && declarers.get(present);
  if (!present || (rival && (declarers.get(method)!.prototype as Marked)[markOf(rival)])) define(heir, key, method);
}

/** The base of an interface that is needed at run time: for `instanceof`, constants or default methods. */
export abstract class JavaInterface extends JavaObject {
  protected static readonly "~interface": boolean = true;

  /** Records that a class or another interface implements this one, and gives it the default methods it lacks. */
  static mark(type: Prototyped): void {
    const heir = type.prototype;
    adaptOverrides(heir, this.prototype);
    for (let link = this.prototype; link !== JavaInterface.prototype; link = Object.getPrototypeOf(link)) {
      markOf(link.constructor);
      for (const key of Reflect.ownKeys(link)) {
        const { value } = Object.getOwnPropertyDescriptor(link, key)!;
        if (value === true) define(heir, key, true);
        else if (typeof value === "function" && key !== "constructor")
          inheritDefault(heir, key, value, link.constructor);
      }
    }
    for (const key of STATIC_MARKS) if (key in this) define(type, key, true);
  }

  /** Whether a function that was never tagged, such as a hand-written one, counts as an instance. */
  protected static readonly "~takesFunctions": boolean = false;

  /** True for an instance of a class that is marked, or that extends this one. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value === "function")
      return isTagged(value) ? value.constructor.prototype[markOf(this)] === true : this["~takesFunctions"];
    if (typeof value !== "object" || value === null) return false;
    return (value as Marked)[markOf(this)] === true;
  }
}

/** An instance of a functional interface, from its one method. */
export function implement<T>(type: Prototyped, method: Partial<T>): T {
  return Object.assign(Object.create(type.prototype), method);
}
