// JLS 15.12.4.2: an array that is passed as the variable arguments is not copied, and may be null.

class WholeArray {
  constructor(readonly array: unknown) {}
}

/** Stands in a call as the only variable argument. */
export function wholeArray<Element>(array: unknown): Element {
  return new WholeArray(array) as Element;
}

export function isWholeArray(rest: readonly unknown[]): boolean {
  return rest.length === 1 && rest[0] instanceof WholeArray;
}

export function unwrapArray<A>(rest: readonly unknown[]): A {
  return (rest[0] as WholeArray).array as A;
}
