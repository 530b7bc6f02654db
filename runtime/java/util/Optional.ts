import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { hashOf, textOf } from "./collections/elements";
import { OptionalValue } from "./collections/OptionalValue";
import type { Function, Predicate, Supplier } from "./function/index";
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

  filter(test: Predicate<T>): Optional<T> {
    nonNull(test);
    return this.value === null || test(this.value) ? this : Optional.empty();
  }

  map<U>(convert: Function<T, U | null>): Optional<U> {
    nonNull(convert);
    return this.value === null ? Optional.empty() : Optional.ofNullable(convert(this.value));
  }

  flatMap<U>(convert: Function<T, Optional<U>>): Optional<U> {
    nonNull(convert);
    return this.value === null ? Optional.empty() : nonNull(convert(this.value));
  }

  or(supplier: Supplier<Optional<T>>): Optional<T> {
    nonNull(supplier);
    return this.value === null ? nonNull(supplier()) : this;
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
