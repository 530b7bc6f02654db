import { asFunction, type OrObject } from "../../../conversion/asFunction";
import { declareEntries } from "../../../conversion/entries";
import { nonNull } from "../../lang/nonNull";
import type { BinaryOperator, Consumer, UnaryOperator } from "../function/index";
import type { BiConsumerLike, FunctionLike, SupplierLike } from "../function/like";
import { PipedStream } from "./PipedStream";
import * as stages from "./pipeline/stages";
import { collect, first, fold, reduce, toArray } from "./pipeline/terminals";
import type { AnyStream } from "./pipeline/sources";

/**
 * The operations that look the same for ints, longs and doubles.
 * @typeParam O The type of optional. @typeParam A The type of array. @typeParam M The method of an operator.
 */
export abstract class NumericStream<
  T,
  B,
  S extends AnyStream<T>,
  O,
  A extends { sort(): Iterable<T> },
  M extends string,
> extends PipedStream<T, B, S> {
  static {
    declareEntries(this, { reduce: ["reduceBy", "reduceFrom"] });
  }

  protected abstract "~applyAs"(): M;
  protected abstract "~optional"(value: T | undefined): O;
  protected abstract "~array"(elements: T[]): A;

  private "~operator"<F extends (...operands: T[]) => T>(operator: OrObject<F, M>): F {
    return asFunction(operator as OrObject<() => T, string>, this["~applyAs"]()) as F;
  }

  map(convert: OrObject<UnaryOperator<T>, M>): S {
    return this["~with"](stages.map(this["~operator"](convert)));
  }

  flatMap(expand: FunctionLike<T, S>): S {
    return this["~with"](stages.flatMap(expand));
  }

  mapMulti(expand: BiConsumerLike<T, Consumer<T>>): S {
    return this["~with"](stages.mapMulti(expand));
  }

  distinct(): S {
    return this["~with"](stages.distinctPrimitives(this["~pipeline"].traits));
  }

  sorted(): S {
    return this["~with"](stages.sortedNaturally(this["~pipeline"].traits, (all) => this["~array"](all).sort()));
  }

  toArray(): A {
    return this["~array"](toArray(this["~pipeline"]));
  }

  /** @entry */
  reduce(identity: T, combine: OrObject<BinaryOperator<T>, M>): T;
  reduce(combine: OrObject<BinaryOperator<T>, M>): O;
  reduce(...args: [T, OrObject<BinaryOperator<T>, M>] | [OrObject<BinaryOperator<T>, M>]): T | O {
    return args.length === 1 ? this.reduceBy(...args) : this.reduceFrom(...args);
  }

  /** @javaName reduce */
  reduceBy(combine: OrObject<BinaryOperator<T>, M>): O {
    return this["~optional"](reduce(this["~pipeline"], this["~operator"](combine)));
  }

  /** @javaName reduce */
  reduceFrom(identity: T, combine: OrObject<BinaryOperator<T>, M>): T {
    return fold(this["~pipeline"], identity, this["~operator"](combine));
  }

  collect<R>(create: SupplierLike<R>, add: BiConsumerLike<R, T>, combine: BiConsumerLike<R, R>): R {
    nonNull(combine);
    return collect(this["~pipeline"], create, add);
  }

  findFirst(): O {
    return this["~optional"](first(this["~pipeline"]));
  }

  findAny(): O {
    return this["~optional"](first(this["~pipeline"]));
  }
}
