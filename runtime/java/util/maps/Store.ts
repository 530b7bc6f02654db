import type { int, long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { concurrentModification, illegalState, noSuchElement } from "../collections/checks";
import { same } from "../collections/elements";
import type { ConsumerLike } from "../function/like";
import { BaseIterator, type Iterator } from "../Iterator";
import type { Entry, Slot } from "../MapEntry";
import type { Spliterator } from "../Spliterator";
import { DISTINCT, SIZED } from "../spliterators/characteristics";
import { IteratorSpliterator } from "../spliterators/IteratorSpliterator";
import type { Walkable } from "../spliterators/WalkingSpliterator";

/** A position among a store's slots, which does not notice changes. */
export interface Cursor<S> {
  hasNext(): boolean;
  /** Null at the end. */
  next(): S | null;
}

export type ValueUse = "stored" | "sought" | "merged";
export type View = "keys" | "values" | "entries";

/** The data structure inside a map or a set. It knows nothing of the classes that users see and override. */
export abstract class Store<K, V> {
  /** Counts the changes of structure. */
  abstract readonly modCount: int;

  abstract count(): int;
  abstract find(key: unknown): Slot<K, V> | null;
  /** Adds a slot and gives null, or else gives the slot that the key has already. */
  abstract add(key: K, value: V): Slot<K, V> | null;
  abstract delete(slot: Slot<K, V>): void;
  abstract clear(): void;
  abstract cursor(): Cursor<Slot<K, V>>;

  isEmpty(): boolean {
    return this.count() === 0;
  }

  /** Removes a key, and gives the slot that it had. */
  take(key: unknown): Slot<K, V> | null {
    const slot = this.find(key);
    return slot && this.takeSlot(slot);
  }

  /** `delete`, for a `remove` that named the slot's key. Gives what the slot held. */
  takeSlot(slot: Slot<K, V>): Slot<K, V> {
    this.delete(slot);
    return slot;
  }

  /** `find`, for a method that is about to compute the key's value. */
  findToCompute(key: K): Slot<K, V> | null {
    return this.find(key);
  }

  /** Adds the computed value of a key that is absent. */
  addComputed(key: K, value: V): void {
    this.add(key, value);
  }

  /** Takes note that a slot was read or written through its key. */
  accessed(_slot: Slot<K, V>): void {}

  /** Throws if the store has changed since it had this `modCount`. */
  checkUnchanged(expected: int): void {
    if (this.modCount !== expected) concurrentModification();
  }

  /** Throws for a null where the store does not take one. */
  checkValue(value: unknown, use: ValueUse): void {
    if (use === "merged") nonNull(value);
  }

  sameValue(left: unknown, right: unknown): boolean {
    return same(left, right);
  }

  /** The entry that an entry set gives for a slot. */
  entryOf(slot: Slot<K, V>): Entry<K, V> {
    return slot;
  }

  /** The characteristics that the spliterators of all three views have. */
  protected traits(): int {
    return SIZED;
  }

  iterator<T>(project: (slot: Slot<K, V>) => T): Iterator<T> {
    return new StoreIterator(this, this.cursor(), project);
  }

  /** The `forEach` of a view. */
  forEachIn<T>(project: (slot: Slot<K, V>) => T, action: ConsumerLike<T>): void {
    this.iterator(project).forEachRemaining(action);
  }

  protected traitsOf(view: View): int {
    return this.traits() | (view === "values" ? 0 : DISTINCT);
  }

  spliterator<T>(project: (slot: Slot<K, V>) => T, view: View): Spliterator<T> {
    return new IteratorSpliterator(
      () => this.iterator(project),
      (): long => BigInt(this.count()),
      this.traitsOf(view),
    );
  }

  /** Goes through the slots as they are when it comes to them, and does not notice changes. */
  protected walk(action: (slot: Slot<K, V>) => void): void {
    const cursor = this.cursor();
    for (let slot; (slot = cursor.next());) action(slot);
  }

  protected walkable<T>(project: (slot: Slot<K, V>) => T): Walkable<T> {
    return {
      iterator: () => this.iterator(project),
      size: () => this.count(),
      changes: () => this.modCount,
      walk: (action) => this.walk((slot) => action(project(slot))),
    };
  }

  /** The `forEach` of a map. */
  forEach(action: (slot: Slot<K, V>) => void): void {
    const expected = this.modCount;
    this.walk((slot) => {
      action(slot);
      this.checkUnchanged(expected);
    });
  }
}

/** A fail-fast iterator over a part of each slot. */
export class StoreIterator<K, V, T> extends BaseIterator<T> {
  private last: Slot<K, V> | null = null;
  private expected: int;

  constructor(
    protected readonly store: Store<K, V>,
    protected readonly cursor: Cursor<Slot<K, V>>,
    private readonly project: (slot: Slot<K, V>) => T,
  ) {
    super();
    this.expected = store.modCount;
  }

  override hasNext(): boolean {
    return this.cursor.hasNext();
  }

  override next(): T {
    this.store.checkUnchanged(this.expected);
    return this.project((this.last = this.cursor.next() ?? this.exhausted()));
  }

  protected exhausted(): never {
    return noSuchElement();
  }

  protected delete(slot: Slot<K, V>): void {
    this.store.delete(slot);
  }

  override remove(): void {
    const slot = this.last ?? illegalState();
    this.store.checkUnchanged(this.expected);
    this.delete(slot);
    this.last = null;
    this.expected = this.store.modCount;
  }
}

export const keyOf = <K>(slot: Slot<K, unknown>): K => slot.key;
export const valueOf = <V>(slot: Slot<unknown, V>): V => slot.value;
