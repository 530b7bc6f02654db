// What a parameter of each interface takes: a function, or an object with the method.
import type { OrObject } from "../../../conversion/asFunction";
import type {
  BiConsumer,
  Consumer,
  DoubleConsumer,
  IntConsumer,
  LongConsumer,
  ObjDoubleConsumer,
  ObjIntConsumer,
  ObjLongConsumer,
} from "./consumers";
import type {
  BiFunction,
  DoubleFunction,
  DoubleToIntFunction,
  DoubleToLongFunction,
  Function,
  IntFunction,
  IntToDoubleFunction,
  IntToLongFunction,
  LongFunction,
  LongToDoubleFunction,
  LongToIntFunction,
  ToDoubleBiFunction,
  ToDoubleFunction,
  ToIntBiFunction,
  ToIntFunction,
  ToLongBiFunction,
  ToLongFunction,
} from "./functions";
import type {
  BinaryOperator,
  DoubleBinaryOperator,
  DoubleUnaryOperator,
  IntBinaryOperator,
  IntUnaryOperator,
  LongBinaryOperator,
  LongUnaryOperator,
  UnaryOperator,
} from "./operators";
import type { BiPredicate, DoublePredicate, IntPredicate, LongPredicate, Predicate } from "./predicates";
import type { BooleanSupplier, DoubleSupplier, IntSupplier, LongSupplier, Supplier } from "./suppliers";

export type ConsumerLike<T> = OrObject<Consumer<T>, "accept">;
export type BiConsumerLike<T, U> = OrObject<BiConsumer<T, U>, "accept">;
export type IntConsumerLike = OrObject<IntConsumer, "accept">;
export type ObjIntConsumerLike<T> = OrObject<ObjIntConsumer<T>, "accept">;
export type LongConsumerLike = OrObject<LongConsumer, "accept">;
export type ObjLongConsumerLike<T> = OrObject<ObjLongConsumer<T>, "accept">;
export type DoubleConsumerLike = OrObject<DoubleConsumer, "accept">;
export type ObjDoubleConsumerLike<T> = OrObject<ObjDoubleConsumer<T>, "accept">;

export type FunctionLike<T, R> = OrObject<Function<T, R>, "apply">;
export type BiFunctionLike<T, U, R> = OrObject<BiFunction<T, U, R>, "apply">;
export type IntFunctionLike<R> = OrObject<IntFunction<R>, "apply">;
export type ToIntFunctionLike<T> = OrObject<ToIntFunction<T>, "applyAsInt">;
export type ToIntBiFunctionLike<T, U> = OrObject<ToIntBiFunction<T, U>, "applyAsInt">;
export type IntToLongFunctionLike = OrObject<IntToLongFunction, "applyAsLong">;
export type IntToDoubleFunctionLike = OrObject<IntToDoubleFunction, "applyAsDouble">;
export type LongFunctionLike<R> = OrObject<LongFunction<R>, "apply">;
export type ToLongFunctionLike<T> = OrObject<ToLongFunction<T>, "applyAsLong">;
export type ToLongBiFunctionLike<T, U> = OrObject<ToLongBiFunction<T, U>, "applyAsLong">;
export type LongToIntFunctionLike = OrObject<LongToIntFunction, "applyAsInt">;
export type LongToDoubleFunctionLike = OrObject<LongToDoubleFunction, "applyAsDouble">;
export type DoubleFunctionLike<R> = OrObject<DoubleFunction<R>, "apply">;
export type ToDoubleFunctionLike<T> = OrObject<ToDoubleFunction<T>, "applyAsDouble">;
export type ToDoubleBiFunctionLike<T, U> = OrObject<ToDoubleBiFunction<T, U>, "applyAsDouble">;
export type DoubleToIntFunctionLike = OrObject<DoubleToIntFunction, "applyAsInt">;
export type DoubleToLongFunctionLike = OrObject<DoubleToLongFunction, "applyAsLong">;

export type UnaryOperatorLike<T> = OrObject<UnaryOperator<T>, "apply">;
export type BinaryOperatorLike<T> = OrObject<BinaryOperator<T>, "apply">;
export type IntUnaryOperatorLike = OrObject<IntUnaryOperator, "applyAsInt">;
export type IntBinaryOperatorLike = OrObject<IntBinaryOperator, "applyAsInt">;
export type LongUnaryOperatorLike = OrObject<LongUnaryOperator, "applyAsLong">;
export type LongBinaryOperatorLike = OrObject<LongBinaryOperator, "applyAsLong">;
export type DoubleUnaryOperatorLike = OrObject<DoubleUnaryOperator, "applyAsDouble">;
export type DoubleBinaryOperatorLike = OrObject<DoubleBinaryOperator, "applyAsDouble">;

export type PredicateLike<T> = OrObject<Predicate<T>, "test">;
export type BiPredicateLike<T, U> = OrObject<BiPredicate<T, U>, "test">;
export type IntPredicateLike = OrObject<IntPredicate, "test">;
export type LongPredicateLike = OrObject<LongPredicate, "test">;
export type DoublePredicateLike = OrObject<DoublePredicate, "test">;

export type SupplierLike<T> = OrObject<Supplier<T>, "get">;
export type BooleanSupplierLike = OrObject<BooleanSupplier, "getAsBoolean">;
export type IntSupplierLike = OrObject<IntSupplier, "getAsInt">;
export type LongSupplierLike = OrObject<LongSupplier, "getAsLong">;
export type DoubleSupplierLike = OrObject<DoubleSupplier, "getAsDouble">;
