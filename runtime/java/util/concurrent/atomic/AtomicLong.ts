import { asFunction } from "../../../../conversion/asFunction";
import { longToFloat, lowInt } from "../../../../numbers/narrowing";
import type { double, float, int, long } from "../../../../primitives";
import { JavaNumber } from "../../../lang/Number";
import type { LongBinaryOperatorLike, LongUnaryOperatorLike } from "../../function/like";
import { type AccessModes, addAccessModes } from "./accessModes";

export interface AtomicLong extends AccessModes<AtomicLong> {}

export class AtomicLong extends JavaNumber {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicLong";

  static {
    addAccessModes(this);
  }

  #value: long;

  constructor();
  constructor(value: long);
  constructor(value: long = 0n) {
    super();
    this.#value = value;
  }

  get(): long {
    return this.#value;
  }

  set(value: long): void {
    this.#value = value;
  }

  getAndSet(value: long): long {
    return this.compareAndExchange(this.get(), value);
  }

  compareAndSet(expected: long, value: long): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  compareAndExchange(expected: long, value: long): long {
    const previous = this.get();
    if (previous === expected) this.set(value);
    return previous;
  }

  getAndUpdate(update: LongUnaryOperatorLike | null): long {
    return this.#update(update)[0];
  }

  updateAndGet(update: LongUnaryOperatorLike | null): long {
    return this.#update(update)[1];
  }

  getAndAccumulate(operand: long, combine: LongBinaryOperatorLike | null): long {
    return this.getAndUpdate((value) => asFunction(combine, "applyAsLong")(value, operand));
  }

  accumulateAndGet(operand: long, combine: LongBinaryOperatorLike | null): long {
    return this.updateAndGet((value) => asFunction(combine, "applyAsLong")(value, operand));
  }

  getAndAdd(delta: long): long {
    return this.getAndSet(BigInt.asIntN(64, this.get() + delta));
  }

  addAndGet(delta: long): long {
    return (this.#value = BigInt.asIntN(64, this.get() + delta));
  }

  getAndIncrement(): long {
    return this.getAndAdd(1n);
  }

  getAndDecrement(): long {
    return this.getAndAdd(-1n);
  }

  incrementAndGet(): long {
    return this.addAndGet(1n);
  }

  decrementAndGet(): long {
    return this.addAndGet(-1n);
  }

  intValue(): int {
    return lowInt(this.#value);
  }

  longValue(): long {
    return this.#value;
  }

  floatValue(): float {
    return longToFloat(this.#value);
  }

  doubleValue(): double {
    return Number(this.#value);
  }

  override toString(): string {
    return `${this.#value}`;
  }

  /** Tries again if `update` itself changed the value. Gives the value before and after. */
  #update(update: LongUnaryOperatorLike | null): [long, long] {
    for (;;) {
      const previous = this.get();
      const next = asFunction(update, "applyAsLong")(previous);
      if (this.compareAndSet(previous, next)) return [previous, next];
    }
  }
}
