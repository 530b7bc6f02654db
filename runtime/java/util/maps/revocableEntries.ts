// The entries of an `EnumMap` or `IdentityHashMap` are of no use once their iterator has removed them.
import type { int, Reference } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { IllegalStateException } from "../../lang/Throwable";
import { BaseEntry, type Slot } from "../MapEntry";
import { type Store, StoreIterator } from "./Store";

/** Reads and writes what the map has for its key now. */
export class RevocableEntry<K, V> extends BaseEntry<K, V> {
  /** @param slot Null once it has been removed. */
  constructor(
    private readonly store: Store<K, V>,
    public slot: Slot<K, V> | null,
  ) {
    super();
  }

  override getKey(): K {
    if (!this.slot) throw new IllegalStateException("Entry was removed");
    return this.slot.key;
  }

  override getValue(): V {
    return (this.store.find(this.getKey())?.value ?? null) as V;
  }

  override setValue(value: V): V {
    return (this.store.find(this.getKey())?.setValue(value) ?? null) as V;
  }

  override equals(other: Reference | null): boolean {
    return this.slot ? super.equals(other) : other === this;
  }

  override hashCode(): int {
    return this.slot ? super.hashCode() : JavaObject.prototype.hashCode.call(this);
  }

  override toString(): string {
    return this.slot ? super.toString() : JavaObject.prototype.toString.call(this);
  }
}

export class RevokingIterator<K, V, T> extends StoreIterator<K, V, T> {
  private given: T | undefined;

  override next(): T {
    return (this.given = super.next());
  }

  protected override delete(slot: Slot<K, V>): void {
    super.delete(slot);
    if (this.given instanceof RevocableEntry && this.given.slot === slot) this.given.slot = null;
  }
}
