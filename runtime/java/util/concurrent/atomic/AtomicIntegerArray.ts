import { asFunction } from "../../../../conversion/asFunction";
import { checkIndex, checkSize } from "../../../../lowering/arrayChecks";
import type { int } from "../../../../primitives";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import type { IntBinaryOperatorLike, IntUnaryOperatorLike } from "../../function/like";
import { type AccessModes, addAccessModes } from "./accessModes";

export interface AtomicIntegerArray extends AccessModes<AtomicIntegerArray> {}

export class AtomicIntegerArray extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicIntegerArray";
  protected static readonly "~serializable": boolean = true;

  static {
    addAccessModes(this);
  }

  readonly #values: Int32Array;

  constructor(length: int);
  constructor(values: Int32Array | null);
  constructor(source: int | Int32Array | null) {
    super();
    this.#values = typeof source === "number" ? new Int32Array(checkSize(source)) : nonNull(source).slice();
  }

  length(): int {
    return this.#values.length;
  }

  get(index: int): int {
    return this.#values[checkIndex(index, this.#values.length)];
  }

  set(index: int, value: int): void {
    this.#values[checkIndex(index, this.#values.length)] = value;
  }

  getAndSet(index: int, value: int): int {
    return this.compareAndExchange(index, this.get(index), value);
  }

  compareAndSet(index: int, expected: int, value: int): boolean {
    return this.compareAndExchange(index, expected, value) === expected;
  }

  compareAndExchange(index: int, expected: int, value: int): int {
    const previous = this.get(index);
    if (previous === expected) this.set(index, value);
    return previous;
  }

  getAndUpdate(index: int, update: IntUnaryOperatorLike | null): int {
    return this.#update(index, update)[0];
  }

  updateAndGet(index: int, update: IntUnaryOperatorLike | null): int {
    return this.#update(index, update)[1];
  }

  getAndAccumulate(index: int, operand: int, combine: IntBinaryOperatorLike | null): int {
    return this.getAndUpdate(index, (value) => asFunction(combine, "applyAsInt")(value, operand));
  }

  accumulateAndGet(index: int, operand: int, combine: IntBinaryOperatorLike | null): int {
    return this.updateAndGet(index, (value) => asFunction(combine, "applyAsInt")(value, operand));
  }

  getAndAdd(index: int, delta: int): int {
    return this.getAndSet(index, (this.get(index) + delta) | 0);
  }

  addAndGet(index: int, delta: int): int {
    return (this.#values[checkIndex(index, this.#values.length)] = (this.get(index) + delta) | 0);
  }

  getAndIncrement(index: int): int {
    return this.getAndAdd(index, 1);
  }

  getAndDecrement(index: int): int {
    return this.getAndAdd(index, -1);
  }

  incrementAndGet(index: int): int {
    return this.addAndGet(index, 1);
  }

  decrementAndGet(index: int): int {
    return this.addAndGet(index, -1);
  }

  override toString(): string {
    return `[${this.#values.join(", ")}]`;
  }

  /** Tries again if `update` itself changed the value. Gives the value before and after. */
  #update(index: int, update: IntUnaryOperatorLike | null): [int, int] {
    for (;;) {
      const previous = this.get(index);
      const next = asFunction(update, "applyAsInt")(previous);
      if (this.compareAndSet(index, previous, next)) return [previous, next];
    }
  }
}
