import { nonNull } from "../java/lang/nonNull";
import { objectOf } from "./functions";
import { define, isTagged, JavaInterface } from "./interfaces";
import { defaultsOf, lambdaClass } from "./lambdas";
import { type InterfaceValue, OpenInterface } from "./openInterfaces";

type AnyFunction = (...args: never[]) => unknown;
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The run-time side of a functional interface whose type is a plain function. */
export interface FunctionalInterface extends InterfaceValue<object> {
  /** Records that a lambda is of this interface, and so of none that is unrelated. Gives the lambda. */
  tag<F extends object | null>(lambda: F): F;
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
  protected static override readonly "~takesFunctions": boolean = true;

  static tag(lambda: AnyFunction | null): unknown {
    return typeof lambda !== "function" || isTagged(lambda) || "~object" in lambda
      ? lambda
      : lambdaClass("$$Lambda", this).tag(lambda);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    const object = objectOf<unknown>(value as object);
    const base = typeof object === "function" ? JavaInterface : OpenInterface;
    return base[Symbol.hasInstance].call(this, object);
  }
}

/**
 * Makes the value that goes with a function type. A marked class gets the defaults as methods, and where it
 * overrides one, the static form calls the override.
 */
export function functionalInterface<Statics extends object = object, Defaults extends object = object>(
  name: string,
  { parent, statics, defaults }: Parts<Statics, Defaults> = {},
): FunctionalInterface & Statics & Defaults {
  abstract class Functional extends FunctionType {
    protected static override readonly "~name": string = name;
  }
  for (const [key, body] of Object.entries((defaults ?? {}) as Methods)) {
    define(Functional.prototype, key, function (this: object, ...args: unknown[]) {
      return body(this, ...args);
    });
    define(Functional, key, (receiver: object | null, ...args: unknown[]) => {
      const value = objectOf<AnyFunction | Methods>(nonNull(receiver));
      const override = (typeof value === "function" ? defaultsOf(value, Functional) : value)[key];
      return override ? override.apply(value, args) : body(value, ...args);
    });
  }
  parent?.mark(Functional);
  for (const [key, value] of Object.entries(statics ?? {})) define(Functional, key, value);
  return Functional as unknown as FunctionalInterface & Statics & Defaults;
}
