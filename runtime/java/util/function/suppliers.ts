import { functionalInterface } from "../../../conversion/functionalInterface";
import type { double, int, long } from "../../../primitives";

/** Gives a value. */
export type Supplier<T> = () => T;
export const Supplier = /* @__PURE__ */ functionalInterface("java.util.function.Supplier");

/** Gives a `boolean`. */
export type BooleanSupplier = () => boolean;
export const BooleanSupplier = /* @__PURE__ */ functionalInterface("java.util.function.BooleanSupplier");

/** Gives an `int`. */
export type IntSupplier = () => int;
export const IntSupplier = /* @__PURE__ */ functionalInterface("java.util.function.IntSupplier");

/** Gives a `long`. */
export type LongSupplier = () => long;
export const LongSupplier = /* @__PURE__ */ functionalInterface("java.util.function.LongSupplier");

/** Gives a `double`. */
export type DoubleSupplier = () => double;
export const DoubleSupplier = /* @__PURE__ */ functionalInterface("java.util.function.DoubleSupplier");
