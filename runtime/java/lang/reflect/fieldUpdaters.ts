// The field updaters of `java.util.concurrent.atomic`. With one thread, each operation is a read and a write.
import { asFunction } from "../../../conversion/asFunction";
import type { int, long, Reference } from "../../../primitives";
import type { BinaryOperatorLike, IntBinaryOperatorLike, IntUnaryOperatorLike } from "../../util/function/like";
import type { LongBinaryOperatorLike, LongUnaryOperatorLike, UnaryOperatorLike } from "../../util/function/like";
import type { Class } from "../Class";
import { ClassCastException, IllegalArgumentException, ReflectiveOperationException } from "../exceptions";
import { JavaObject } from "../Object";
import { RuntimeException } from "../Throwable";
import type { Field } from "./Field";
import { getDeclaredField } from "./members";
import { Modifier } from "./Modifier";

/** @param checkType Throws if the field has another type than the updater. */
function volatileField(
  owner: Class | null,
  name: string | null,
  caller: Class | undefined,
  checkType: (type: Class) => void,
): Field {
  let field: Field;
  try {
    field = getDeclaredField(owner, name);
    field.usedBy(caller).checkVisible(null);
  } catch (thrown) {
    throw thrown instanceof ReflectiveOperationException ? new RuntimeException(thrown) : thrown;
  }
  checkType(field.getType());
  if (!Modifier.isVolatile(field.getModifiers())) throw new IllegalArgumentException("Must be volatile type");
  if (Modifier.isStatic(field.getModifiers())) throw new IllegalArgumentException();
  return field;
}

const mustBe =
  (name: string, word: string) =>
  (type: Class): void => {
    if (type.getName() !== name) throw new IllegalArgumentException(`Must be ${word} type`);
  };

/** What the three have in common. Their own signatures give Java's types. */
abstract class Updater<T, V> extends JavaObject {
  protected constructor(protected readonly field: Field) {
    super();
  }

  get(target: T | null): V {
    return this.holder(target)[this.field.property];
  }

  /** Gives the values before and after. */
  protected update(target: T | null, next: (value: V) => V): [V, V] {
    const before = this.get(target);
    return [before, (this.holder(target)[this.field.property] = next(before))];
  }

  protected exchange(target: T | null, expected: V, value: V): boolean {
    return this.update(target, (present) => (present === expected ? value : present))[0] === expected;
  }

  private holder(target: T | null): Record<string, V> {
    if (!this.field.getDeclaringClass().isInstance(target as Reference)) throw new ClassCastException();
    return target as Record<string, V>;
  }
}

export class AtomicIntegerFieldUpdater<T> extends Updater<T, int> {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicIntegerFieldUpdater";

  /** `caller` is for converted code. */
  static newUpdater<U>(owner: Class<U> | null, name: string | null, caller?: Class): AtomicIntegerFieldUpdater<U> {
    return new AtomicIntegerFieldUpdater(volatileField(owner, name, caller, mustBe("int", "integer")));
  }

  set(target: T | null, value: int): void {
    this.getAndSet(target, value);
  }

  lazySet(target: T | null, value: int): void {
    this.getAndSet(target, value);
  }

  getAndSet(target: T | null, value: int): int {
    return this.update(target, () => value)[0];
  }

  compareAndSet(target: T | null, expected: int, value: int): boolean {
    return this.exchange(target, expected, value);
  }

  weakCompareAndSet(target: T | null, expected: int, value: int): boolean {
    return this.compareAndSet(target, expected, value);
  }

  getAndUpdate(target: T | null, next: IntUnaryOperatorLike | null): int {
    return this.update(target, asFunction(next, "applyAsInt"))[0];
  }

  updateAndGet(target: T | null, next: IntUnaryOperatorLike | null): int {
    return this.update(target, asFunction(next, "applyAsInt"))[1];
  }

  getAndAccumulate(target: T | null, operand: int, combine: IntBinaryOperatorLike | null): int {
    return this.getAndUpdate(target, (value) => asFunction(combine, "applyAsInt")(value, operand));
  }

  accumulateAndGet(target: T | null, operand: int, combine: IntBinaryOperatorLike | null): int {
    return this.updateAndGet(target, (value) => asFunction(combine, "applyAsInt")(value, operand));
  }

  getAndAdd(target: T | null, delta: int): int {
    return this.getAndUpdate(target, (value) => (value + delta) | 0);
  }

  addAndGet(target: T | null, delta: int): int {
    return this.updateAndGet(target, (value) => (value + delta) | 0);
  }

  getAndIncrement(target: T | null): int {
    return this.getAndAdd(target, 1);
  }

  getAndDecrement(target: T | null): int {
    return this.getAndAdd(target, -1);
  }

  incrementAndGet(target: T | null): int {
    return this.addAndGet(target, 1);
  }

  decrementAndGet(target: T | null): int {
    return this.addAndGet(target, -1);
  }
}

export class AtomicLongFieldUpdater<T> extends Updater<T, long> {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicLongFieldUpdater";

  /** `caller` is for converted code. */
  static newUpdater<U>(owner: Class<U> | null, name: string | null, caller?: Class): AtomicLongFieldUpdater<U> {
    return new AtomicLongFieldUpdater(volatileField(owner, name, caller, mustBe("long", "long")));
  }

  set(target: T | null, value: long): void {
    this.getAndSet(target, value);
  }

  lazySet(target: T | null, value: long): void {
    this.getAndSet(target, value);
  }

  getAndSet(target: T | null, value: long): long {
    return this.update(target, () => value)[0];
  }

  compareAndSet(target: T | null, expected: long, value: long): boolean {
    return this.exchange(target, expected, value);
  }

  weakCompareAndSet(target: T | null, expected: long, value: long): boolean {
    return this.compareAndSet(target, expected, value);
  }

  getAndUpdate(target: T | null, next: LongUnaryOperatorLike | null): long {
    return this.update(target, asFunction(next, "applyAsLong"))[0];
  }

  updateAndGet(target: T | null, next: LongUnaryOperatorLike | null): long {
    return this.update(target, asFunction(next, "applyAsLong"))[1];
  }

  getAndAccumulate(target: T | null, operand: long, combine: LongBinaryOperatorLike | null): long {
    return this.getAndUpdate(target, (value) => asFunction(combine, "applyAsLong")(value, operand));
  }

  accumulateAndGet(target: T | null, operand: long, combine: LongBinaryOperatorLike | null): long {
    return this.updateAndGet(target, (value) => asFunction(combine, "applyAsLong")(value, operand));
  }

  getAndAdd(target: T | null, delta: long): long {
    return this.getAndUpdate(target, (value) => BigInt.asIntN(64, value + delta));
  }

  addAndGet(target: T | null, delta: long): long {
    return this.updateAndGet(target, (value) => BigInt.asIntN(64, value + delta));
  }

  getAndIncrement(target: T | null): long {
    return this.getAndAdd(target, 1n);
  }

  getAndDecrement(target: T | null): long {
    return this.getAndAdd(target, -1n);
  }

  incrementAndGet(target: T | null): long {
    return this.addAndGet(target, 1n);
  }

  decrementAndGet(target: T | null): long {
    return this.addAndGet(target, -1n);
  }
}

export class AtomicReferenceFieldUpdater<T, V> extends Updater<T, V> {
  protected static override readonly "~name": string = "java.util.concurrent.atomic.AtomicReferenceFieldUpdater";

  /** `caller` is for converted code. */
  static newUpdater<U, W>(
    owner: Class<U> | null,
    type: Class<W> | null,
    name: string | null,
    caller?: Class,
  ): AtomicReferenceFieldUpdater<U, W> {
    const checkType = (own: Class): void => {
      if (own !== type) throw new ClassCastException();
      if (own.isPrimitive()) throw new IllegalArgumentException("Must be reference type");
    };
    return new AtomicReferenceFieldUpdater(volatileField(owner, name, caller, checkType));
  }

  private checked(value: V): V {
    if (value === null || this.field.getType().isInstance(value as Reference)) return value;
    throw new ClassCastException();
  }

  set(target: T | null, value: V): void {
    this.getAndSet(target, value);
  }

  lazySet(target: T | null, value: V): void {
    this.getAndSet(target, value);
  }

  getAndSet(target: T | null, value: V): V {
    return this.update(target, () => this.checked(value))[0];
  }

  compareAndSet(target: T | null, expected: V, value: V): boolean {
    return this.exchange(target, expected, this.checked(value));
  }

  weakCompareAndSet(target: T | null, expected: V, value: V): boolean {
    return this.compareAndSet(target, expected, value);
  }

  getAndUpdate(target: T | null, next: UnaryOperatorLike<V> | null): V {
    return this.update(target, asFunction(next, "apply"))[0];
  }

  updateAndGet(target: T | null, next: UnaryOperatorLike<V> | null): V {
    return this.update(target, asFunction(next, "apply"))[1];
  }

  getAndAccumulate(target: T | null, operand: V, combine: BinaryOperatorLike<V> | null): V {
    return this.getAndUpdate(target, (value) => asFunction(combine, "apply")(value, operand));
  }

  accumulateAndGet(target: T | null, operand: V, combine: BinaryOperatorLike<V> | null): V {
    return this.updateAndGet(target, (value) => asFunction(combine, "apply")(value, operand));
  }
}
