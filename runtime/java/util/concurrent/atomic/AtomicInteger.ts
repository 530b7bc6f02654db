import { asFunction } from "../../../../conversion/asFunction";
import type { double, float, int, long } from "../../../../primitives";
import { JavaNumber } from "../../../lang/Number";
import type { IntBinaryOperatorLike, IntUnaryOperatorLike } from "../../function/like";
import { type AccessModes, addAccessModes } from "./accessModes";

export interface AtomicInteger extends AccessModes<AtomicInteger> {}

export class AtomicInteger extends JavaNumber {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicInteger";

  static {
    addAccessModes(this);
  }

  #value: int;

  constructor();
  constructor(value: int);
  constructor(value: int = 0) {
    super();
    this.#value = value;
  }

  get(): int {
    return this.#value;
  }

  set(value: int): void {
    this.#value = value;
  }

  getAndSet(value: int): int {
    return this.compareAndExchange(this.get(), value);
  }

  compareAndSet(expected: int, value: int): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  compareAndExchange(expected: int, value: int): int {
    const previous = this.get();
    if (previous === expected) this.set(value);
    return previous;
  }

  getAndUpdate(update: IntUnaryOperatorLike | null): int {
    return this.#update(update)[0];
  }

  updateAndGet(update: IntUnaryOperatorLike | null): int {
    return this.#update(update)[1];
  }

  getAndAccumulate(operand: int, combine: IntBinaryOperatorLike | null): int {
    return this.getAndUpdate((value) => asFunction(combine, "applyAsInt")(value, operand));
  }

  accumulateAndGet(operand: int, combine: IntBinaryOperatorLike | null): int {
    return this.updateAndGet((value) => asFunction(combine, "applyAsInt")(value, operand));
  }

  getAndAdd(delta: int): int {
    return this.getAndSet((this.get() + delta) | 0);
  }

  addAndGet(delta: int): int {
    return (this.#value = (this.get() + delta) | 0);
  }

  getAndIncrement(): int {
    return this.getAndAdd(1);
  }

  getAndDecrement(): int {
    return this.getAndAdd(-1);
  }

  incrementAndGet(): int {
    return this.addAndGet(1);
  }

  decrementAndGet(): int {
    return this.addAndGet(-1);
  }

  intValue(): int {
    return this.#value;
  }

  longValue(): long {
    return BigInt(this.#value);
  }

  floatValue(): float {
    return Math.fround(this.#value);
  }

  doubleValue(): double {
    return this.#value;
  }

  override toString(): string {
    return `${this.#value}`;
  }

  /** Tries again if `update` itself changed the value. Gives the value before and after. */
  #update(update: IntUnaryOperatorLike | null): [int, int] {
    for (;;) {
      const previous = this.get();
      const next = asFunction(update, "applyAsInt")(previous);
      if (this.compareAndSet(previous, next)) return [previous, next];
    }
  }
}
