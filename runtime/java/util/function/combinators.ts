// The default methods, for any parameters. Each checks its argument at once, not when the result is called.
import { nonNull } from "../../lang/nonNull";

type Of<A extends unknown[], R> = (...args: A) => R;

export function identity<T>(value: T): T {
  return value;
}

export function piped<A extends unknown[], R, V>(first: Of<A, R> | null, second: Of<[R], V> | null): Of<A, V> {
  const [inner, outer] = [nonNull(first), nonNull(second)];
  return (...args) => outer(inner(...args));
}

export function inSequence<A extends unknown[]>(first: Of<A, void>, second: Of<A, void> | null): Of<A, void> {
  const after = nonNull(second);
  return (...args) => {
    first(...args);
    after(...args);
  };
}

export function both<A extends unknown[]>(first: Of<A, boolean>, second: Of<A, boolean> | null): Of<A, boolean> {
  const other = nonNull(second);
  return (...args) => first(...args) && other(...args);
}

export function either<A extends unknown[]>(first: Of<A, boolean>, second: Of<A, boolean> | null): Of<A, boolean> {
  const other = nonNull(second);
  return (...args) => first(...args) || other(...args);
}

export function opposite<A extends unknown[]>(test: Of<A, boolean>): Of<A, boolean> {
  return (...args) => !test(...args);
}
