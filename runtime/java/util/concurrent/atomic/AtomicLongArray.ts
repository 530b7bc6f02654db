import { asFunction } from "../../../../conversion/asFunction";
import { checkIndex, checkSize } from "../../../../lowering/arrayChecks";
import type { int, long } from "../../../../primitives";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import type { LongBinaryOperatorLike, LongUnaryOperatorLike } from "../../function/like";
import { type AccessModes, addAccessModes } from "./accessModes";

export interface AtomicLongArray extends AccessModes<AtomicLongArray> {}

export class AtomicLongArray extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicLongArray";
  protected static readonly "~serializable": boolean = true;

  static {
    addAccessModes(this);
  }

  readonly #values: BigInt64Array;

  constructor(length: int);
  constructor(values: BigInt64Array | null);
  constructor(source: int | BigInt64Array | null) {
    super();
    this.#values = typeof source === "number" ? new BigInt64Array(checkSize(source)) : nonNull(source).slice();
  }

  length(): int {
    return this.#values.length;
  }

  get(index: int): long {
    return this.#values[checkIndex(index, this.#values.length)];
  }

  set(index: int, value: long): void {
    this.#values[checkIndex(index, this.#values.length)] = value;
  }

  getAndSet(index: int, value: long): long {
    return this.compareAndExchange(index, this.get(index), value);
  }

  compareAndSet(index: int, expected: long, value: long): boolean {
    return this.compareAndExchange(index, expected, value) === expected;
  }

  compareAndExchange(index: int, expected: long, value: long): long {
    const previous = this.get(index);
    if (previous === expected) this.set(index, value);
    return previous;
  }

  getAndUpdate(index: int, update: LongUnaryOperatorLike | null): long {
    return this.#update(index, update)[0];
  }

  updateAndGet(index: int, update: LongUnaryOperatorLike | null): long {
    return this.#update(index, update)[1];
  }

  getAndAccumulate(index: int, operand: long, combine: LongBinaryOperatorLike | null): long {
    return this.getAndUpdate(index, (value) => asFunction(combine, "applyAsLong")(value, operand));
  }

  accumulateAndGet(index: int, operand: long, combine: LongBinaryOperatorLike | null): long {
    return this.updateAndGet(index, (value) => asFunction(combine, "applyAsLong")(value, operand));
  }

  getAndAdd(index: int, delta: long): long {
    return this.getAndSet(index, BigInt.asIntN(64, this.get(index) + delta));
  }

  addAndGet(index: int, delta: long): long {
    return (this.#values[checkIndex(index, this.#values.length)] = BigInt.asIntN(64, this.get(index) + delta));
  }

  getAndIncrement(index: int): long {
    return this.getAndAdd(index, 1n);
  }

  getAndDecrement(index: int): long {
    return this.getAndAdd(index, -1n);
  }

  incrementAndGet(index: int): long {
    return this.addAndGet(index, 1n);
  }

  decrementAndGet(index: int): long {
    return this.addAndGet(index, -1n);
  }

  override toString(): string {
    return `[${this.#values.join(", ")}]`;
  }

  /** Tries again if `update` itself changed the value. Gives the value before and after. */
  #update(index: int, update: LongUnaryOperatorLike | null): [long, long] {
    for (;;) {
      const previous = this.get(index);
      const next = asFunction(update, "applyAsLong")(previous);
      if (this.compareAndSet(index, previous, next)) return [previous, next];
    }
  }
}
