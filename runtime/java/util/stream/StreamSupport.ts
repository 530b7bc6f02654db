// `java.util.stream.StreamSupport`, as a module so that a bundle holds only the methods it calls.
import { asFunction } from "../../../conversion/asFunction";
import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { SupplierLike } from "../function/like";
import type { Spliterator, SpliteratorOfDouble, SpliteratorOfInt, SpliteratorOfLong } from "../Spliterator";
import { DeferredSpliterator } from "../spliterators/DeferredSpliterator";
import { plainOf } from "../spliterators/primitives";
import { DoubleStream } from "./DoubleStream";
import { IntStream } from "./IntStream";
import { LongStream } from "./LongStream";
import { Pipeline } from "./pipeline/Pipeline";
import { Stream } from "./Stream";

type Arguments<S> =
  [source: S, parallel: boolean] | [supplier: SupplierLike<S>, characteristics: int, parallel: boolean];

function pipelineOf<S, T>(args: Arguments<S>, plain: (source: S) => Spliterator<T>): Pipeline<T> {
  nonNull(args[0]);
  if (args.length === 2) return Pipeline.of(plain(args[0]), args[1]);
  return Pipeline.declared(new DeferredSpliterator(() => plain(asFunction(args[0], "get")())), args[1], args[2]);
}

export function stream<T>(source: Spliterator<T>, parallel: boolean): Stream<T>;
export function stream<T>(supplier: SupplierLike<Spliterator<T>>, characteristics: int, parallel: boolean): Stream<T>;
export function stream<T>(...args: Arguments<Spliterator<T>>): Stream<T> {
  return new Stream(pipelineOf(args, (source) => source));
}

export function intStream(source: SpliteratorOfInt, parallel: boolean): IntStream;
export function intStream(supplier: SupplierLike<SpliteratorOfInt>, characteristics: int, parallel: boolean): IntStream;
export function intStream(...args: Arguments<SpliteratorOfInt>): IntStream {
  return new IntStream(pipelineOf(args, (source) => plainOf(source)));
}

export function longStream(source: SpliteratorOfLong, parallel: boolean): LongStream;
export function longStream(
  supplier: SupplierLike<SpliteratorOfLong>,
  characteristics: int,
  parallel: boolean,
): LongStream;
export function longStream(...args: Arguments<SpliteratorOfLong>): LongStream {
  return new LongStream(pipelineOf(args, (source) => plainOf(source)));
}

export function doubleStream(source: SpliteratorOfDouble, parallel: boolean): DoubleStream;
export function doubleStream(
  supplier: SupplierLike<SpliteratorOfDouble>,
  characteristics: int,
  parallel: boolean,
): DoubleStream;
export function doubleStream(...args: Arguments<SpliteratorOfDouble>): DoubleStream {
  return new DoubleStream(pipelineOf(args, (source) => plainOf(source)));
}
