// A value of a functional interface is a function or an object, and is stored and passed on as it is.
import { nonNull } from "../java/lang/nonNull";

/** Every function has an `apply` of its own, and must not pass for an object on that account. */
interface NoFunction {
  readonly [Symbol.hasInstance]?: never;
}

/** The function type `F`, or an object that has such a function as its method `M`. */
export type OrObject<F, M extends string> = F | (Record<M, NoInfer<F>> & NoFunction);

type AnyFunction = (...args: never[]) => unknown;

/**
 * What to call for a function or an object: `asFunction(action, "accept")(item)`. Keep and pass on the value itself.
 * @throws NullPointerException for null.
 */
export function asFunction<V extends object>(
  value: V | null,
  method: keyof Exclude<V, AnyFunction>,
): Extract<V, AnyFunction>;
export function asFunction(value: object | null, method: PropertyKey): unknown {
  return typeof value === "function" ? value : (nonNull(value) as Record<PropertyKey, AnyFunction>)[method].bind(value);
}

/** `asFunction` for converted code, which names the function's type, since the pass cannot compute it. */
export function callable<F extends AnyFunction>(value: object | null, method: string): F {
  return asFunction(value as Record<string, F>, method) as F;
}
