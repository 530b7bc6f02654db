import { asFunction } from "../../conversion/asFunction";
import { JavaInterface } from "../../conversion/interfaces";
import type { int, Reference } from "../../primitives";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { hashOf, same, textOf } from "./collections/elements";
import { INSPECT } from "./collections/inspection";
import type { Comparator } from "./Comparator";
import { type ComparatorLike, naturalOrder, serializable } from "./comparators";

/** `Map.Entry`: a key with its value. */
export abstract class Entry<out K, out V> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.Map$Entry";

  static comparingByKey<K, V>(): Comparator<Entry<K, V>>;
  static comparingByKey<K, V>(order: ComparatorLike<K>): Comparator<Entry<K, V>>;
  static comparingByKey<K, V>(order: ComparatorLike<K> = naturalOrder): Comparator<Entry<K, V>> {
    const compare = asFunction(order, "compare");
    return serializable((left, right) => compare(left.getKey(), right.getKey()));
  }

  static comparingByValue<K, V>(): Comparator<Entry<K, V>>;
  static comparingByValue<K, V>(order: ComparatorLike<V>): Comparator<Entry<K, V>>;
  static comparingByValue<K, V>(order: ComparatorLike<V> = naturalOrder): Comparator<Entry<K, V>> {
    const compare = asFunction(order, "compare");
    return serializable((left, right) => compare(left.getValue(), right.getValue()));
  }

  /** An unmodifiable entry that belongs to no map. */
  static copyOf<K, V>(entry: Entry<K, V>): Entry<K, V> {
    return entry instanceof KeyValueHolder ? entry : new KeyValueHolder(nonNull(entry).getKey(), entry.getValue());
  }

  abstract getKey(): K;
  abstract getValue(): V;
  abstract setValue(value: V): V;
}

/** The base of the runtime's own entries. */
export abstract class BaseEntry<K, V> extends JavaObject {
  static {
    Entry.mark(this);
  }

  abstract getKey(): K;
  abstract getValue(): V;

  override equals(other: Reference | null): boolean {
    return other instanceof Entry && same(this.getKey(), other.getKey()) && same(this.getValue(), other.getValue());
  }

  override hashCode(): int {
    return hashOf(this.getKey()) ^ hashOf(this.getValue());
  }

  override toString(): string {
    return `${textOf(this.getKey())}=${textOf(this.getValue())}`;
  }

  [INSPECT](): string {
    return this.toString();
  }
}
export interface BaseEntry<K, V> extends Entry<K, V> {}

/** An entry as a map stores it. */
export class Slot<K, V> extends BaseEntry<K, V> {
  declare readonly key: K;
  declare value: V;

  constructor(key: K, value: V) {
    super();
    this.key = key;
    this.value = value;
  }

  override getKey(): K {
    return this.key;
  }

  override getValue(): V {
    return this.value;
  }

  override setValue(value: V): V {
    const old = this.value;
    this.value = value;
    return old;
  }
}

/** What `Map.entry` returns. */
export class KeyValueHolder<K, V> extends Slot<K, V> {
  protected static override readonly "~name": string = "java.util.KeyValueHolder";

  constructor(key: K, value: V) {
    super(nonNull(key), nonNull(value));
  }

  override setValue(): never {
    throw new UnsupportedOperationException("not supported");
  }
}
