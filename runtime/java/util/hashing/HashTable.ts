import { asFunction } from "../../../conversion/asFunction";
import type { float, int } from "../../../primitives";
import { hashOf } from "../collections/elements";
import type { ConsumerLike } from "../function/like";
import type { Slot } from "../MapEntry";
import type { Cursor, View } from "../maps/Store";
import type { Spliterator } from "../Spliterator";
import { WalkingSpliterator } from "../spliterators/WalkingSpliterator";
import { Buckets, MAXIMUM_CAPACITY, powerOfTwoFor } from "./Buckets";
import { type Chain, HashNode } from "./HashNode";

/** Stands in until the first key comes, and is never written. */
const UNALLOCATED: Chain<never, never>[] = [null];

/** Goes up through the buckets, one node ahead of what it has given. */
export class AscendingCursor<K, V> implements Cursor<HashNode<K, V>> {
  private bucket = 0;
  private ahead: Chain<K, V>;

  constructor(private readonly chains: Chain<K, V>[]) {
    this.ahead = this.nextChain();
  }

  private nextChain(): Chain<K, V> {
    const { chains } = this;
    let head = null;
    while (head === null && this.bucket < chains.length) head = chains[this.bucket++];
    return head;
  }

  hasNext(): boolean {
    return this.ahead !== null;
  }

  next(): Chain<K, V> {
    const node = this.ahead;
    if (node !== null) this.ahead = node.next ?? this.nextChain();
    return node;
  }
}

/** The table of `HashMap` and `HashSet`, with the order that they show on the JVM. */
export class HashTable<K, V> extends Buckets<K, V> {
  /** The size above which the table grows. Until it is allocated, the capacity asked for, or 0 for the usual one. */
  declare private limit: int;
  declare readonly loadFactor: float;

  constructor(capacity?: int, loadFactor: float = 0.75) {
    super(UNALLOCATED);
    this.limit = capacity === undefined ? 0 : powerOfTwoFor(capacity);
    this.loadFactor = loadFactor;
  }

  protected hashOf(key: unknown): int {
    const hash = hashOf(key);
    return hash ^ (hash >>> 16);
  }

  protected newNode(key: K, value: V, hash: int): HashNode<K, V> {
    return new HashNode(key, value, hash);
  }

  /** Runs when a key has been added and the table is in order again. */
  protected added(): void {}

  add(key: K, value: V): Chain<K, V> {
    const hash = this.hashOf(key);
    const present = this.findHashed(key, hash);
    if (present !== null) return present;
    if (this.chains === UNALLOCATED) this.grow();
    this.link(this.newNode(key, value, hash), false);
    if (this.chains.length < 64 && this.chainLength(hash) > 8) this.grow();
    if (this.size > this.limit) this.grow();
    this.added();
    return null;
  }

  /** The computing methods grow the table beforehand, and so it may stay one key above its limit. */
  override findToCompute(key: K): Chain<K, V> {
    if (this.size > this.limit || this.chains === UNALLOCATED) this.grow();
    return this.find(key);
  }

  override addComputed(key: K, value: V): void {
    const hash = this.hashOf(key);
    this.link(this.newNode(key, value, hash), true);
    if (this.chains.length < 64 && this.chainLength(hash) > 7) this.grow();
    this.added();
  }

  /** Makes room for the entries of another map. */
  reserve(count: int): void {
    if (count === 0) return;
    if (this.chains !== UNALLOCATED) {
      while (count > this.limit && this.chains.length < MAXIMUM_CAPACITY) this.grow();
      return;
    }
    const capacity = Math.trunc(Math.fround(Math.fround(Math.fround(count) / this.loadFactor) + 1));
    if (capacity > this.limit) this.limit = powerOfTwoFor(capacity);
  }

  /** Doubles the table. Each chain splits in two, and both keep its order. */
  private grow(): void {
    const half = this.chains === UNALLOCATED ? 0 : this.chains.length;
    const capacity = half > 0 ? 2 * half : this.limit || 16;
    // The usual first table has the usual limit, even in the clone of an empty map with another load factor.
    if (half === 0 && this.limit === 0) this.limit = 12;
    else this.limit = (half >= 16 && 2 * this.limit) || Math.trunc(Math.fround(capacity * this.loadFactor));
    const old = this.replaceChains(capacity);
    const { chains } = this;
    for (let bucket = 0; bucket < half; bucket++) {
      let low = null as Chain<K, V>;
      let high = null as Chain<K, V>;
      for (let node = old[bucket]; node !== null; node = node.next) {
        if ((node.hash & half) === 0) low = low ? (low.next = node) : (chains[bucket] = node);
        else high = high ? (high.next = node) : (chains[bucket + half] = node);
      }
      old[bucket] = null;
      if (low) low.next = null;
      if (high) high.next = null;
    }
  }

  /** It notices a change only at the end. */
  override forEach(action: (slot: Slot<K, V>) => void): void {
    const expected = this.modCount;
    this.walk(action);
    this.checkUnchanged(expected);
  }

  override forEachIn<T>(project: (slot: Slot<K, V>) => T, action: ConsumerLike<T>): void {
    const accept = asFunction(action, "accept");
    this.forEach((slot) => accept(project(slot)));
  }

  override spliterator<T>(project: (slot: Slot<K, V>) => T, view: View): Spliterator<T> {
    return new WalkingSpliterator(this.walkable(project), this.traitsOf(view));
  }

  cursor(): Cursor<HashNode<K, V>> {
    return new AscendingCursor(this.size === 0 ? UNALLOCATED : this.chains);
  }
}
