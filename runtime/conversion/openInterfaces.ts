import type { Class } from "../java/lang/Class";
import { define, JavaInterface, type Marked, markOf, type Prototyped } from "./interfaces";

/** The run-time side of an interface whose type is not a class. */
export interface InterfaceValue<T> {
  readonly prototype: T;
  /** Java's class literal, `X.class`. */
  readonly class: Class;
  /** Records that a class or another interface implements this one, and gives it the default methods it lacks. */
  mark(type: Prototyped): void;
  [Symbol.hasInstance](value: unknown): value is T;
}

export interface OpenInterfaceValue<T> extends InterfaceValue<T> {
  /** Records that a class does not implement this interface, though it has a member named like the interface's. */
  disclaim(type: Prototyped): void;
}

export function hasMethod(value: object | string, name: string): boolean {
  return typeof (value as Record<string, unknown>)[name] === "function";
}

/** An interface that hand-written classes may implement without a mark. What a class declares comes first. */
export abstract class OpenInterface extends JavaInterface {
  /** Whether a value that declares nothing counts as an instance. */
  protected static "~resembles"(value: object | string): boolean {
    return {}.isPrototypeOf.call(this.prototype, value);
  }

  static disclaim(type: Prototyped): void {
    define(type.prototype, markOf(this), false);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (value === null || value === undefined) return false;
    return (value as Marked)[markOf(this)] ?? this["~resembles"](value);
  }
}
