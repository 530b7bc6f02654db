import { asFunction } from "../../conversion/asFunction";
import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { hashOf, textOf } from "./collections/elements";
import { OptionalValue } from "./collections/OptionalValue";
import type { FunctionLike, PredicateLike, SupplierLike } from "./function/like";
import { Stream } from "./stream/Stream";

/** A reference, or nothing. */
export class Optional<out T> extends OptionalValue<T> {
  protected static override readonly "~name": string = "java.util.Optional";
  private static readonly "~empty" = /* @__PURE__ */ new Optional<never>(null);

  static empty<T>(): Optional<T> {
    return Optional["~empty"];
  }

  static of<T>(value: T): Optional<T> {
    return new Optional<T>(nonNull(value));
  }

  static ofNullable<T>(value: T | null): Optional<T> {
    return value === null || value === undefined ? Optional.empty() : new Optional<T>(value);
  }

  get(): T {
    return this.orElseThrow();
  }

  orElseGet(supplier: SupplierLike<T>): T {
    return this.value ?? asFunction(supplier, "get")();
  }

  filter(predicate: PredicateLike<T>): Optional<T> {
    const test = asFunction(predicate, "test");
    return this.value === null || test(this.value) ? this : Optional.empty();
  }

  map<U>(convert: FunctionLike<T, U | null>): Optional<U> {
    const apply = asFunction(convert, "apply");
    return this.value === null ? Optional.empty() : Optional.ofNullable(apply(this.value));
  }

  flatMap<U>(convert: FunctionLike<T, Optional<U>>): Optional<U> {
    const apply = asFunction(convert, "apply");
    return this.value === null ? Optional.empty() : nonNull(apply(this.value));
  }

  or(supplier: SupplierLike<Optional<T>>): Optional<T> {
    const supply = asFunction(supplier, "get");
    return this.value === null ? nonNull(supply()) : this;
  }

  stream(): Stream<T> {
    return Stream.ofNullable(this.value);
  }

  override hashCode(): int {
    return hashOf(this.value);
  }

  protected "~text"(value: T): string {
    return textOf(value);
  }
}
