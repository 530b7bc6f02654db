// The optionals of primitives.
import { asFunction } from "../../conversion/asFunction";
import type { double, int, long } from "../../primitives";
import { Double } from "../lang/Double";
import { Long } from "../lang/Long";
import { OptionalValue } from "./collections/OptionalValue";
import type { DoubleSupplierLike, IntSupplierLike, LongSupplierLike } from "./function/like";
import { DoubleStream } from "./stream/DoubleStream";
import { IntStream } from "./stream/IntStream";
import { LongStream } from "./stream/LongStream";

/** An int, or nothing. */
export class OptionalInt extends OptionalValue<int> {
  protected static override readonly "~name": string = "java.util.OptionalInt";
  private static readonly "~empty" = /* @__PURE__ */ new OptionalInt(null);

  static empty(): OptionalInt {
    return OptionalInt["~empty"];
  }

  static of(value: int): OptionalInt {
    return new OptionalInt(value);
  }

  getAsInt(): int {
    return this.orElseThrow();
  }

  orElseGet(supplier: IntSupplierLike): int {
    return this.value ?? asFunction(supplier, "getAsInt")();
  }

  stream(): IntStream {
    return this.value === null ? IntStream.empty() : IntStream.of(this.value);
  }

  override hashCode(): int {
    return this.value ?? 0;
  }

  protected "~text"(value: int): string {
    return `${value}`;
  }
}

/** A long, or nothing. */
export class OptionalLong extends OptionalValue<long> {
  protected static override readonly "~name": string = "java.util.OptionalLong";
  private static readonly "~empty" = /* @__PURE__ */ new OptionalLong(null);

  static empty(): OptionalLong {
    return OptionalLong["~empty"];
  }

  static of(value: long): OptionalLong {
    return new OptionalLong(value);
  }

  getAsLong(): long {
    return this.orElseThrow();
  }

  orElseGet(supplier: LongSupplierLike): long {
    return this.value ?? asFunction(supplier, "getAsLong")();
  }

  stream(): LongStream {
    return this.value === null ? LongStream.empty() : LongStream.of(this.value);
  }

  override hashCode(): int {
    return this.value === null ? 0 : Long.hashCode(this.value);
  }

  protected "~text"(value: long): string {
    return `${value}`;
  }
}

/** A double, or nothing. */
export class OptionalDouble extends OptionalValue<double> {
  protected static override readonly "~name": string = "java.util.OptionalDouble";
  private static readonly "~empty" = /* @__PURE__ */ new OptionalDouble(null);

  static empty(): OptionalDouble {
    return OptionalDouble["~empty"];
  }

  static of(value: double): OptionalDouble {
    return new OptionalDouble(value);
  }

  getAsDouble(): double {
    return this.orElseThrow();
  }

  orElseGet(supplier: DoubleSupplierLike): double {
    return this.value ?? asFunction(supplier, "getAsDouble")();
  }

  stream(): DoubleStream {
    return this.value === null ? DoubleStream.empty() : DoubleStream.of(this.value);
  }

  override hashCode(): int {
    return this.value === null ? 0 : Double.hashCode(this.value);
  }

  protected "~text"(value: double): string {
    return Double.toString(value);
  }
}
