import { asFunction } from "../../../../conversion/asFunction";
import { arrayOfNulls } from "../../../../conversion/language/plainArrays";
import { checkIndex } from "../../../../lowering/arrayChecks";
import type { int, Reference } from "../../../../primitives";
import { nonNull } from "../../../lang/nonNull";
import { JavaObject } from "../../../lang/Object";
import { stringOf } from "../../../lang/stringOf";
import type { BinaryOperatorLike, UnaryOperatorLike } from "../../function/like";
import { type AccessModes, addAccessModes } from "./accessModes";

export interface AtomicReferenceArray<V> extends AccessModes<AtomicReferenceArray<V>> {}

export class AtomicReferenceArray<V> extends JavaObject {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicReferenceArray";
  protected static readonly "~serializable": boolean = true;

  static {
    addAccessModes(this);
  }

  readonly #values: V[];

  constructor(length: int);
  constructor(values: V[] | null);
  constructor(source: int | V[] | null) {
    super();
    this.#values = typeof source === "number" ? arrayOfNulls(source) : nonNull(source).slice();
  }

  length(): int {
    return this.#values.length;
  }

  get(index: int): V {
    return this.#values[checkIndex(index, this.#values.length)];
  }

  set(index: int, value: V | null): void {
    this.#values[checkIndex(index, this.#values.length)] = value as V;
  }

  getAndSet(index: int, value: V | null): V {
    return this.compareAndExchange(index, this.get(index), value);
  }

  compareAndSet(index: int, expected: V | null, value: V | null): boolean {
    return this.compareAndExchange(index, expected, value) === expected;
  }

  compareAndExchange(index: int, expected: V | null, value: V | null): V {
    const previous = this.get(index);
    if (previous === expected) this.set(index, value);
    return previous;
  }

  getAndUpdate(index: int, update: UnaryOperatorLike<V> | null): V {
    return this.#update(index, update)[0];
  }

  updateAndGet(index: int, update: UnaryOperatorLike<V> | null): V {
    return this.#update(index, update)[1];
  }

  getAndAccumulate(index: int, operand: V, combine: BinaryOperatorLike<V> | null): V {
    return this.getAndUpdate(index, (value) => asFunction(combine, "apply")(value, operand));
  }

  accumulateAndGet(index: int, operand: V, combine: BinaryOperatorLike<V> | null): V {
    return this.updateAndGet(index, (value) => asFunction(combine, "apply")(value, operand));
  }

  override toString(): string {
    return `[${this.#values.map((value) => stringOf(value as Reference)).join(", ")}]`;
  }

  /** Tries again if `update` itself changed the value. Gives the value before and after. */
  #update(index: int, update: UnaryOperatorLike<V> | null): [V, V] {
    for (;;) {
      const previous = this.get(index);
      const next = asFunction(update, "apply")(previous);
      if (this.compareAndSet(index, previous, next)) return [previous, next];
    }
  }
}
