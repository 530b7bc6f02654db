import { nonNull } from "../../lang/nonNull";
import type { BiConsumer, BinaryOperator, Consumer, Function, Supplier, UnaryOperator } from "../function/index";
import { PipedStream } from "./PipedStream";
import type { Pipeline } from "./pipeline/Pipeline";
import * as stages from "./pipeline/stages";
import { collect, first, fold, reduce, toArray } from "./pipeline/terminals";

/**
 * The operations that look the same for ints, longs and doubles.
 * @typeParam O The type of optional. @typeParam A The type of array.
 */
export abstract class NumericStream<
  T,
  B,
  S extends { readonly "~pipeline": Pipeline<T> },
  O,
  A extends { sort(): Iterable<T> },
> extends PipedStream<T, B, S> {
  protected abstract "~optional"(value: T | undefined): O;
  protected abstract "~array"(elements: T[]): A;

  map(convert: UnaryOperator<T>): S {
    return this["~with"](stages.map(convert));
  }

  flatMap(expand: Function<T, S>): S {
    return this["~with"](stages.flatMap(expand));
  }

  mapMulti(expand: BiConsumer<T, Consumer<T>>): S {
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

  reduce(identity: T, combine: BinaryOperator<T>): T;
  reduce(combine: BinaryOperator<T>): O;
  reduce(...args: [T, BinaryOperator<T>] | [BinaryOperator<T>]): T | O {
    return args.length === 1 ? this["~optional"](reduce(this["~pipeline"], args[0])) : fold(this["~pipeline"], ...args);
  }

  collect<R>(create: Supplier<R>, add: BiConsumer<R, T>, combine: BiConsumer<R, R>): R {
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
