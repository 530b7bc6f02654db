import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { NoSuchElementException } from "../exceptions";
import type { Consumer, Supplier } from "../function/index";
import { same } from "./elements";
import { INSPECT } from "./inspection";

/** What the four optionals have in common. */
export abstract class OptionalValue<T> extends JavaObject {
  protected constructor(protected readonly value: T | null) {
    super();
  }

  protected abstract "~text"(value: T): string;

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  ifPresent(action: Consumer<T>): void {
    if (this.value !== null) action(this.value);
  }

  ifPresentOrElse(action: Consumer<T>, otherwise: () => void): void {
    if (this.value !== null) action(this.value);
    else otherwise();
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseGet(supplier: Supplier<T>): T {
    return this.value ?? supplier();
  }

  orElseThrow(): T;
  orElseThrow<X>(failure: Supplier<X>): T;
  orElseThrow(failure: Supplier<unknown> = () => new NoSuchElementException("No value present")): T {
    if (this.value === null) throw nonNull(failure());
    return this.value;
  }

  override equals(other: Reference | null): boolean {
    if (other?.constructor !== this.constructor) return false;
    const { value } = other as OptionalValue<T>;
    return typeof value === "number" ? Object.is(value, this.value) : same(this.value, value);
  }

  override toString(): string {
    return this.getClass().getSimpleName() + (this.value === null ? ".empty" : `[${this["~text"](this.value)}]`);
  }

  [INSPECT](): string {
    return this.toString();
  }
}
