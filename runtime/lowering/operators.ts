import { IS_BOX, nullPointer } from "../boxing";
import { ArithmeticException, ClassCastException } from "../java/lang/exceptions";
import type { int, long } from "../primitives";

/** JLS 5.1.8: the primitive in a box. Null throws NullPointerException, and what is no box ClassCastException. */
export function unbox<T = never>(box: { readonly value: T } | null | undefined): T {
  return box?.[IS_BOX as never] ? box.value : refuseUnboxing(box);
}

function refuseUnboxing(value: unknown): never {
  const given = typeof (value ?? nullPointer());
  throw new ClassCastException(`a JavaScript ${given} stands where a box of Java's is declared, and cannot be unboxed`);
}

/** JLS 14.11.3: `value`, unless it is null. */
export function nonNull<T>(value: T | null | undefined): T {
  return value ?? nullPointer();
}

/** JLS 15.17.2: `value`, unless it is zero. */
export function divisor(value: int): int;
export function divisor(value: long): long;
export function divisor(value: int | long): int | long {
  if (!value) throw new ArithmeticException("/ by zero");
  return value;
}

/** JLS 15.22.2: `a & b` on booleans, which evaluates both. */
export function eagerAnd(a: boolean, b: boolean): boolean {
  return a && b;
}

/** JLS 15.22.2: `a | b` on booleans, which evaluates both. */
export function eagerOr(a: boolean, b: boolean): boolean {
  return a || b;
}
