// The terminal operations, for elements of any type. Undefined stands for no element.
import type { long } from "../../../../primitives";
import { nonNull } from "../../../lang/nonNull";
import type { BiConsumer, BiFunction, BinaryOperator, Predicate, Supplier } from "../../function/index";
import { type Pipeline, terminalSink } from "./Pipeline";

export function toArray<T>(pipeline: Pipeline<T>): T[] {
  const elements: T[] = [];
  pipeline.run((element) => elements.push(element));
  return elements;
}

export function fold<T, R>(pipeline: Pipeline<T>, initial: R, combine: BiFunction<R, T, R>): R {
  nonNull(combine);
  let result = initial;
  pipeline.run((element) => (result = combine(result, element)));
  return result;
}

export function reduce<T>(pipeline: Pipeline<T>, combine: BinaryOperator<T>): T | undefined {
  nonNull(combine);
  return fold<T, T | undefined>(pipeline, undefined, (left, right) =>
    left === undefined ? right : combine(left, right),
  );
}

export function collect<T, R>(pipeline: Pipeline<T>, create: Supplier<R>, add: BiConsumer<R, T>): R {
  nonNull(create);
  nonNull(add);
  pipeline.use();
  const source = pipeline.takeSource();
  const container = create();
  const sink = terminalSink<T>((element) => add(container, element));
  pipeline.push(source, sink);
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
export function finds<T>(pipeline: Pipeline<T>, test: Predicate<T>, outcome: boolean): boolean {
  nonNull(test);
  let isFound = false;
  pipeline.run(
    (element) => (isFound ||= Boolean(test(element)) === outcome),
    () => isFound,
  );
  return isFound;
}
