import { JavaObject } from "../java/lang/Object";

/** `java.util.Iterator`, as the iterators of converted classes and of jree's collections both are. */
export interface JavaIterator<T> {
  hasNext(): boolean;
  next(): T;
  remove(): void;
}

/** `java.lang.Iterable`, as converted classes and jree's collections both are. */
export interface JavaIterable<T> {
  iterator(): JavaIterator<T>;
  [Symbol.iterator](): Iterator<T>;
}

interface Prototyped {
  readonly prototype: object;
}

/** The interfaces of each prototype that was marked. */
const marks = /* @__PURE__ */ new WeakMap<object, Set<Prototyped>>();
/** The interface that declares each default method. */
const declarers = /* @__PURE__ */ new WeakMap<object, Prototyped>();

function implementsInterface(object: object | null, type: Prototyped): boolean {
  for (let link = object; link; link = Object.getPrototypeOf(link)) {
    if (link === type.prototype || marks.get(link)?.has(type)) return true;
  }
  return false;
}

/** The base of a converted interface that is needed at run time: for `instanceof`, constants or default methods. */
export abstract class JavaInterface extends JavaObject {
  /** Records that a class or another interface implements this one, and gives it the default methods it lacks. */
  static mark(type: Prototyped): void {
    const known = [...(marks.get(type.prototype) ?? []), ...(marks.get(this.prototype) ?? []), this];
    marks.set(type.prototype, new Set(known));
    for (const key of Reflect.ownKeys(this.prototype)) {
      if (key === "constructor") continue;
      const method = Reflect.get(this.prototype, key);
      if (!declarers.has(method)) declarers.set(method, this);
      // JLS 8.4.8: a class's own method wins, and among defaults that of the more specific interface.
      const present = Reflect.get(type.prototype, key);
      const rival = present && declarers.get(present);
      if (!present || (rival && implementsInterface(declarers.get(method)!.prototype, rival))) {
        Object.defineProperty(type.prototype, key, { value: method, writable: true, configurable: true });
      }
    }
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && implementsInterface(value, this);
  }
}

/** An instance of a functional interface, from its one method. This is what a lambda becomes. */
export function implement<T>(type: Prototyped, method: Partial<T>): T {
  return Object.assign(Object.create(type.prototype), method);
}

/** The function that an object stands for when its class implements `Comparator` or the like. Null stays null. */
export function functionOf<T extends object, K extends keyof T>(object: T, method: K): T[K] {
  return object && ((object[method] as (...args: unknown[]) => unknown).bind(object) as T[K]);
}
