// The default methods, for any parameters.
type Of<A extends unknown[], R> = (...args: A) => R;

/** A function that gives its argument. Each interface has its own, since it may be tagged. */
export function newIdentity(): <T>(value: T) => T {
  return (value) => value;
}

export function piped<A extends unknown[], R, V>(first: Of<A, R>, second: Of<[R], V>): Of<A, V> {
  return (...args) => second(first(...args));
}

export function inSequence<A extends unknown[]>(first: Of<A, void>, second: Of<A, void>): Of<A, void> {
  return (...args) => {
    first(...args);
    second(...args);
  };
}

export function both<A extends unknown[]>(first: Of<A, boolean>, second: Of<A, boolean>): Of<A, boolean> {
  return (...args) => first(...args) && second(...args);
}

export function either<A extends unknown[]>(first: Of<A, boolean>, second: Of<A, boolean>): Of<A, boolean> {
  return (...args) => first(...args) || second(...args);
}

export function opposite<A extends unknown[]>(test: Of<A, boolean>): Of<A, boolean> {
  return (...args) => !test(...args);
}
