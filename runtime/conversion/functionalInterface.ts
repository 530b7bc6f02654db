import { nonNull } from "../java/lang/nonNull";
import { type Delegate, functionOf, objectOf } from "./functions";
import { define, markOf } from "./interfaces";
import { type InterfaceValue, OpenInterface } from "./openInterfaces";

type AnyFunction = (...args: never[]) => unknown;
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The run-time side of a functional interface whose type is a plain function. */
export interface FunctionalInterface extends InterfaceValue<object> {
  /** Records that a lambda is of this interface, and so of none that is unrelated. Gives the lambda. */
  tag<F extends AnyFunction | null>(lambda: F): F;
}

interface Parts<Statics, Defaults> {
  /** The functional interface that this one extends. */
  readonly parent?: InterfaceValue<object>;
  readonly statics?: Statics;
  /** The default methods, each with the receiver as its first parameter. */
  readonly defaults?: Defaults;
}

/** A function that was never tagged, such as a hand-written one, may be of any functional interface. */
export abstract class FunctionType extends OpenInterface {
  static tag(lambda: (AnyFunction & Delegate) | null): unknown {
    if (!lambda || "~object" in lambda || "~tagged" in lambda) return lambda;
    markOf(this);
    for (const key of Object.getOwnPropertySymbols(this.prototype)) define(lambda, key, true);
    define(lambda, "~tagged", true);
    return lambda;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    const object = objectOf<unknown>(value as object);
    if (typeof object !== "function") return super[Symbol.hasInstance](object);
    return !("~tagged" in object) || Reflect.get(object, markOf(this)) === true;
  }
}

/**
 * Makes the value that goes with a function type. A marked class gets the defaults as methods, and where it
 * overrides one, the static form calls the override.
 * @param method The name of the abstract method.
 */
export function functionalInterface<Statics extends object = object, Defaults extends object = object>(
  name: string,
  method: string,
  { parent, statics, defaults }: Parts<Statics, Defaults> = {},
): FunctionalInterface & Statics & Defaults {
  abstract class Functional extends FunctionType {
    protected static override readonly "~name": string = name;
  }
  for (const [key, body] of Object.entries((defaults ?? {}) as Methods)) {
    define(Functional.prototype, key, function (this: object, ...args: unknown[]) {
      return body(functionOf(this, method), ...args);
    });
    define(Functional, key, (receiver: Delegate | null, ...args: unknown[]) => {
      const object = objectOf(nonNull(receiver));
      return typeof object === "object" && key in object
        ? (object as unknown as Methods)[key](...args)
        : body(receiver, ...args);
    });
  }
  parent?.mark(Functional);
  for (const [key, value] of Object.entries(statics ?? {})) define(Functional, key, value);
  return Functional as unknown as FunctionalInterface & Statics & Defaults;
}
