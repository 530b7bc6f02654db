// `java.util.stream.Gatherers`, as a module so that a bundle holds only the methods it calls.
import { caught } from "../../../caught";
import { asFunction } from "../../../conversion/asFunction";
import type { int } from "../../../primitives";
import { IllegalArgumentException, RuntimeException, Throwable } from "../../lang/Throwable";
import type { List } from "../Collection";
import type { BiFunctionLike, FunctionLike, SupplierLike } from "../function/like";
import { immutableList } from "../immutable/ImmutableList";
import { required } from "../../io/bounds";
import { Gatherer } from "./Gatherer";

const present = <T>(value: T | null, name: string): T => required(value, `'${name}' must not be null`);

/** @param step By how many elements each window lies after the one before it. */
function windows<T>(size: int, step: int): Gatherer<T, unknown, List<T>> {
  if (size < 1) throw new IllegalArgumentException("'windowSize' must be greater than zero");
  return Gatherer.ofSequential<T, { elements: T[]; isPassedOn: boolean }, List<T>>(
    () => ({ elements: [], isPassedOn: true }),
    (window, element, downstream) => {
      window.isPassedOn = window.elements.push(element) === size;
      if (!window.isPassedOn) return true;
      const full = window.elements;
      window.elements = full.slice(step);
      return downstream.push(immutableList(full, true));
    },
    ({ elements, isPassedOn }, downstream) => {
      if (!isPassedOn && !downstream.isRejecting()) downstream.push(immutableList(elements, true));
    },
  );
}

/** Lists of so many elements, one after the other. The last may be shorter. */
export function windowFixed<T>(size: int): Gatherer<T, unknown, List<T>> {
  return windows(size, size);
}

/** A list of so many elements from each element on. A stream that has fewer gives one shorter list. */
export function windowSliding<T>(size: int): Gatherer<T, unknown, List<T>> {
  return windows(size, 1);
}

/** One element: the result of combining all. */
export function fold<T, R>(initial: SupplierLike<R>, folder: BiFunctionLike<R, T, R>): Gatherer<T, unknown, R> {
  const start = asFunction(present(initial, "initial"), "get");
  const apply = asFunction(present(folder, "folder"), "apply");
  return Gatherer.ofSequential<T, { value: R }, R>(
    () => ({ value: start() }),
    (state, element) => {
      state.value = apply(state.value, element);
      return true;
    },
    ({ value }, downstream) => downstream.push(value),
  );
}

/** For each element, the result of combining all up to it. */
export function scan<T, R>(initial: SupplierLike<R>, scanner: BiFunctionLike<R, T, R>): Gatherer<T, unknown, R> {
  const start = asFunction(present(initial, "initial"), "get");
  const apply = asFunction(present(scanner, "scanner"), "apply");
  return Gatherer.ofSequential<T, { value: R }, R>(
    () => ({ value: start() }),
    (state, element, downstream) => downstream.push((state.value = apply(state.value, element))),
  );
}

/** With one thread, it maps each element as it comes. */
export function mapConcurrent<T, R>(maxConcurrency: int, mapper: FunctionLike<T, R>): Gatherer<T, unknown, R> {
  if (maxConcurrency < 1) throw new IllegalArgumentException("'maxConcurrency' must be greater than 0");
  const apply = asFunction(present(mapper, "mapper"), "apply");
  const mapped = (element: T): R => {
    try {
      return apply(element);
    } catch (error) {
      const thrown = caught(error);
      throw thrown instanceof Throwable && !(thrown instanceof RuntimeException)
        ? new RuntimeException(thrown)
        : thrown;
    }
  };
  return Gatherer.ofSequential<T, R>((_, element, downstream) => downstream.push(mapped(element)));
}
