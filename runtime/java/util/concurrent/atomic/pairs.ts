import { checkIndex } from "../../../../lowering/arrayChecks";
import type { int } from "../../../../primitives";
import { JavaObject } from "../../../lang/Object";

export class AtomicMarkableReference<V> extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicMarkableReference";

  #reference: V;
  #mark: boolean;

  constructor(reference: V | null, mark: boolean) {
    super();
    this.#reference = reference as V;
    this.#mark = mark;
  }

  getReference(): V {
    return this.#reference;
  }

  isMarked(): boolean {
    return this.#mark;
  }

  /** Puts the mark in the first element of `holder`. */
  get(holder: boolean[] | null): V {
    holder![checkIndex(0, holder!.length)] = this.#mark;
    return this.#reference;
  }

  set(reference: V | null, mark: boolean): void {
    this.#reference = reference as V;
    this.#mark = mark;
  }

  compareAndSet(expected: V | null, reference: V | null, expectedMark: boolean, mark: boolean): boolean {
    if (this.#reference !== expected || this.#mark !== expectedMark) return false;
    this.#reference = reference as V;
    this.#mark = mark;
    return true;
  }

  weakCompareAndSet(expected: V | null, reference: V | null, expectedMark: boolean, mark: boolean): boolean {
    return this.compareAndSet(expected, reference, expectedMark, mark);
  }

  attemptMark(expected: V | null, mark: boolean): boolean {
    if (this.#reference === expected) this.#mark = mark;
    return this.#reference === expected;
  }
}

export class AtomicStampedReference<V> extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicStampedReference";

  #reference: V;
  #stamp: int;

  constructor(reference: V | null, stamp: int) {
    super();
    this.#reference = reference as V;
    this.#stamp = stamp;
  }

  getReference(): V {
    return this.#reference;
  }

  getStamp(): int {
    return this.#stamp;
  }

  /** Puts the stamp in the first element of `holder`. */
  get(holder: Int32Array | null): V {
    holder![checkIndex(0, holder!.length)] = this.#stamp;
    return this.#reference;
  }

  set(reference: V | null, stamp: int): void {
    this.#reference = reference as V;
    this.#stamp = stamp;
  }

  compareAndSet(expected: V | null, reference: V | null, expectedStamp: int, stamp: int): boolean {
    if (this.#reference !== expected || this.#stamp !== expectedStamp) return false;
    this.#reference = reference as V;
    this.#stamp = stamp;
    return true;
  }

  weakCompareAndSet(expected: V | null, reference: V | null, expectedStamp: int, stamp: int): boolean {
    return this.compareAndSet(expected, reference, expectedStamp, stamp);
  }

  attemptStamp(expected: V | null, stamp: int): boolean {
    if (this.#reference === expected) this.#stamp = stamp;
    return this.#reference === expected;
  }
}
