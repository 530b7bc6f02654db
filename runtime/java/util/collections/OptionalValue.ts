import { asFunction } from "../../../conversion/asFunction";
import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { RunnableLike } from "../../lang/Runnable";
import { NoSuchElementException } from "../exceptions";
import type { ConsumerLike, SupplierLike } from "../function/like";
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

  ifPresent(action: ConsumerLike<T>): void {
    if (this.value !== null) asFunction(action, "accept")(this.value);
  }

  ifPresentOrElse(action: ConsumerLike<T>, otherwise: RunnableLike): void {
    if (this.value !== null) asFunction(action, "accept")(this.value);
    else asFunction(otherwise, "run")();
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseThrow(): T;
  orElseThrow<X>(failure: SupplierLike<X>): T;
  orElseThrow(failure: SupplierLike<unknown> = () => new NoSuchElementException("No value present")): T {
    if (this.value === null) throw nonNull(asFunction(failure, "get")());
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
