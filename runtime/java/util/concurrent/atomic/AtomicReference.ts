import { asFunction } from "../../../../conversion/asFunction";
import type { Reference } from "../../../../primitives";
import { JavaObject } from "../../../lang/Object";
import { stringOf } from "../../../lang/stringOf";
import type { BinaryOperatorLike, UnaryOperatorLike } from "../../function/like";
import { type AccessModes, addAccessModes } from "./accessModes";

export interface AtomicReference<V> extends AccessModes<AtomicReference<V>> {}

export class AtomicReference<V> extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicReference";
  protected static readonly "~serializable": boolean = true;

  static {
    addAccessModes(this);
  }

  #value: V;

  constructor();
  constructor(value: V | null);
  constructor(value: V | null = null) {
    super();
    this.#value = value as V;
  }

  get(): V {
    return this.#value;
  }

  set(value: V | null): void {
    this.#value = value as V;
  }

  getAndSet(value: V | null): V {
    return this.compareAndExchange(this.get(), value);
  }

  compareAndSet(expected: V | null, value: V | null): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  compareAndExchange(expected: V | null, value: V | null): V {
    const previous = this.get();
    if (previous === expected) this.set(value);
    return previous;
  }

  getAndUpdate(update: UnaryOperatorLike<V> | null): V {
    return this.#update(update)[0];
  }

  updateAndGet(update: UnaryOperatorLike<V> | null): V {
    return this.#update(update)[1];
  }

  getAndAccumulate(operand: V, combine: BinaryOperatorLike<V> | null): V {
    return this.getAndUpdate((value) => asFunction(combine, "apply")(value, operand));
  }

  accumulateAndGet(operand: V, combine: BinaryOperatorLike<V> | null): V {
    return this.updateAndGet((value) => asFunction(combine, "apply")(value, operand));
  }

  override toString(): string {
    return stringOf(this.#value as Reference);
  }

  /** Tries again if `update` itself changed the value. Gives the value before and after. */
  #update(update: UnaryOperatorLike<V> | null): [V, V] {
    for (;;) {
      const previous = this.get();
      const next = asFunction(update, "apply")(previous);
      if (this.compareAndSet(previous, next)) return [previous, next];
    }
  }
}
