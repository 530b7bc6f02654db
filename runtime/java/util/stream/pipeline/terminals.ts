// The terminal operations, for elements of any type. Undefined stands for no element.
import { checkElement } from "../../../../conversion/arrays";
import { asFunction } from "../../../../conversion/asFunction";
import type { long } from "../../../../primitives";
import { IllegalStateException } from "../../../lang/Throwable";
import { checkRoom } from "../../collections/checks";
import type { BiFunction, BinaryOperator } from "../../function/index";
import type { BiConsumerLike, IntFunctionLike, PredicateLike, SupplierLike } from "../../function/like";
import { type Pipeline, terminalSink } from "./Pipeline";

export function toArray<T>(pipeline: Pipeline<T>): T[] {
  const elements: T[] = [];
  pipeline.run((element) => checkRoom(elements.push(element)));
  return elements;
}

/** Where the size is known, the array is asked for before any stage runs. */
export function toGeneratedArray(pipeline: Pipeline<unknown>, generator: IntFunctionLike<unknown[]>): unknown[] {
  pipeline.use();
  const source = pipeline.takeSource();
  const size = Number(pipeline.exactSize(source));
  const early = size < 0 ? null : asFunction(generator, "apply")(size);
  const elements: unknown[] = [];
  pipeline.push(
    source,
    terminalSink((element) => checkRoom(elements.push(element))),
  );
  const array = early ?? asFunction(generator, "apply")(elements.length);
  if (array.length !== elements.length) {
    throw new IllegalStateException(`Begin size ${elements.length} is not equal to fixed size ${array.length}`);
  }
  elements.forEach((element, index) => (array[index] = checkElement(array, element)));
  return array;
}

export function fold<T, R>(pipeline: Pipeline<T>, initial: R, combine: BiFunction<R, T, R>): R {
  let result = initial;
  pipeline.run((element) => (result = combine(result, element)));
  return result;
}

export function reduce<T>(pipeline: Pipeline<T>, combine: BinaryOperator<T>): T | undefined {
  return fold<T, T | undefined>(pipeline, undefined, (left, right) =>
    left === undefined ? right : combine(left, right),
  );
}

export function collect<T, R>(pipeline: Pipeline<T>, create: SupplierLike<R>, add: BiConsumerLike<R, T>): R {
  const supply = asFunction(create, "get");
  const accept = asFunction(add, "accept");
  pipeline.use();
  const source = pipeline.takeSource();
  // A source that binds late does so first.
  source.estimateSize();
  let container!: R;
  pipeline.push(source, {
    ...terminalSink((element) => accept(container, element)),
    begin: () => (container = supply()),
  });
  return container;
}

/** Where the size is known no stage runs, as on the JVM. */
export function count<T>(pipeline: Pipeline<T>): long {
  pipeline.use();
  const source = pipeline.takeSource();
  const size = pipeline.exactSize(source);
  if (size >= 0n) return size;
  let counted = 0;
  const sink = terminalSink(() => counted++);
  pipeline.push(source, sink);
  return BigInt(counted);
}

export function first<T>(pipeline: Pipeline<T>): T | undefined {
  let found: T | undefined;
  pipeline.run(
    (element) => found === undefined && (found = element),
    () => found !== undefined,
  );
  return found;
}

/** Whether the test gives `outcome` for some element. */
export function finds<T>(pipeline: Pipeline<T>, predicate: PredicateLike<T>, outcome: boolean): boolean {
  const test = asFunction(predicate, "test");
  let isFound = false;
  pipeline.run(
    (element) => (isFound ||= Boolean(test(element)) === outcome),
    () => isFound,
  );
  return isFound;
}
