// A functional interface of the JRE is a plain function. These go between such a function and an object.
import type { Reference } from "../primitives";

type AnyFunction = (...args: never[]) => unknown;

interface WithObjectMethods {
  equals?(other: unknown): boolean;
  hashCode?(): number;
  toString(): string;
}

/** A function that stands for an object. */
export interface Delegate {
  readonly "~object"?: object;
}

const delegates = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, AnyFunction>>();

/** Generic code may hold the function where Java holds the object, so it answers `Object`'s methods for it. */
function delegateTo(object: WithObjectMethods, method: AnyFunction): AnyFunction {
  const delegate = Object.assign(method.bind(object), { "~object": object, toString: () => object.toString() });
  if (!object.equals || !object.hashCode) return delegate;
  return Object.assign(delegate, {
    equals: (other: Reference | null) => object.equals!(objectOf(other)),
    hashCode: () => object.hashCode!(),
  });
}

/**
 * The function that an object stands for when its class implements `Comparator` or the like: always the same one.
 * Null and a function stay as they are.
 */
export function functionOf<T extends object, K extends keyof T>(object: T, method: K): T[K];
export function functionOf<F extends AnyFunction>(object: Reference | null, method: string): F;
export function functionOf(object: Reference | null, method: PropertyKey): unknown {
  if (typeof object !== "object" || object === null) return object;
  let known = delegates.get(object);
  if (!known) delegates.set(object, (known = new Map()));
  let delegate = known.get(method);
  if (!delegate) known.set(method, (delegate = delegateTo(object, Reflect.get(object, method))));
  return delegate;
}

/** The object that `functionOf` made this function from. Anything else stays as it is. */
export function objectOf<T = Reference>(value: Reference | null): T {
  return (typeof value === "function" ? ((value as Delegate)["~object"] ?? value) : value) as T;
}
