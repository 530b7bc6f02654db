import type { float, int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { hashOf } from "../collections/elements";
import type { ConsumerLike } from "../function/like";
import { Buckets, powerOfTwoFor } from "../hashing/Buckets";
import { type Chain, HashNode } from "../hashing/HashNode";
import type { Iterator } from "../Iterator";
import { type Entry, Slot } from "../MapEntry";
import { type Cursor, StoreIterator, type ValueUse, type View } from "../maps/Store";
import type { Spliterator } from "../Spliterator";
import { CONCURRENT, NONNULL } from "../spliterators/characteristics";
import { IteratorSpliterator } from "../spliterators/IteratorSpliterator";

/** An entry that keeps the value it was read with, and writes through to the table. */
class DetachedEntry<K, V> extends Slot<K, V> {
  constructor(
    { key, value }: Slot<K, V>,
    private readonly table: ConcurrentTable<K, V>,
  ) {
    super(key, value);
  }

  override setValue(value: V): V {
    this.table.add(this.key, value)?.setValue(value);
    return super.setValue(value);
  }
}

/** Survives changes. When the table grows, it visits the buckets into which each of its own has been split. */
class WeakCursor<K, V> implements Cursor<HashNode<K, V>> {
  private readonly width: int;
  private bucket = 0;
  /** Buckets still to visit, each with the capacity to which it belongs. */
  private readonly pending: [bucket: int, capacity: int][] = [];
  private last: Chain<K, V> = null;
  /** Undefined until it has been looked for. */
  private ahead: Chain<K, V> | undefined;

  /** @param looksAhead Whether it finds a node as soon as it has given the one before, as an iterator does. */
  constructor(
    private readonly table: ConcurrentTable<K, V>,
    private readonly looksAhead: boolean,
  ) {
    this.width = table.isAllocated ? table.chains.length : 0;
    if (looksAhead) this.hasNext();
  }

  private nextChain(): Chain<K, V> {
    const { chains } = this.table;
    while (this.pending.length > 0 || this.bucket < this.width) {
      const [bucket, capacity] = this.pending.pop() ?? [this.bucket++, this.width];
      if (capacity < chains.length) this.pending.push([bucket + capacity, 2 * capacity], [bucket, 2 * capacity]);
      else if (chains[bucket]) return chains[bucket];
    }
    return null;
  }

  hasNext(): boolean {
    if (this.ahead === undefined) this.ahead = this.last?.next ?? this.nextChain();
    return this.ahead !== null;
  }

  next(): Chain<K, V> {
    if (!this.hasNext()) return null;
    this.last = this.ahead!;
    this.ahead = undefined;
    if (this.looksAhead) this.hasNext();
    return this.last;
  }
}

/** The table of `ConcurrentHashMap`, with the order that it shows on the JVM. It takes no nulls. */
export class ConcurrentTable<K, V> extends Buckets<K, V> {
  isAllocated = false;

  /** @param firstCapacity 0 for the usual one. */
  constructor(private firstCapacity: int = 0) {
    super([null]);
  }

  /** A table that holds this many keys without growing. */
  static sized<K, V>(count: int, loadFactor: float = 0.75): ConcurrentTable<K, V> {
    return new ConcurrentTable(powerOfTwoFor(Math.trunc(1 + Math.fround(Math.max(count, 1) / loadFactor))));
  }

  protected hashOf(key: unknown): int {
    const hash = hashOf(nonNull(key));
    return (hash ^ (hash >>> 16)) & 0x7fffffff;
  }

  private get limit(): int {
    return this.chains.length - (this.chains.length >>> 2);
  }

  private allocate(): void {
    if (!this.isAllocated) this.replaceChains(this.firstCapacity || 16);
    this.isAllocated = true;
  }

  override checkValue(value: unknown, use: ValueUse): void {
    if (use !== "sought") nonNull(value);
  }

  override checkUnchanged(): void {}

  override findToCompute(key: K): Chain<K, V> {
    const hash = this.hashOf(key);
    this.allocate();
    return this.findToWrite(key, hash);
  }

  /** Having to go far along a chain makes a small table grow, even if the key is found there. */
  private findToWrite(key: K, hash: int): Chain<K, V> {
    const found = this.findHashed(key, hash);
    if (!found || this.chains.length >= 64) return found;
    let depth = 1;
    for (let node = this.chains[this.bucketOf(hash)]!; node !== found; node = node.next!) depth++;
    if (depth < 8) return found;
    this.reserve(2 * this.chains.length);
    return this.findHashed(key, hash);
  }

  /** The table may have grown while a function ran, and then holds a copy of the node. */
  override accessed({ key, value, hash }: HashNode<K, V>): void {
    this.findHashed(key, hash)?.setValue(value);
  }

  add(key: K, value: V): Chain<K, V> {
    nonNull(value);
    const hash = this.hashOf(key);
    this.allocate();
    const present = this.findToWrite(key, hash);
    if (present) return present;
    this.link(new HashNode(key, value, hash), false);
    if (this.chains.length < 64 && this.chainLength(hash) > 8) this.reserve(2 * this.chains.length);
    while (this.size >= this.limit) this.grow();
    return null;
  }

  /** A cursor may hold a node that has gone, or a copy of it, so the key is looked up again. */
  override delete(node: HashNode<K, V>): void {
    const present = this.findHashed(node.key, node.hash);
    if (present) super.delete(present);
  }

  addAll(count: int, entries: Iterable<Entry<K, V>>): this {
    this.reserve(count);
    for (const entry of entries) this.add(entry.getKey(), entry.getValue())?.setValue(entry.getValue());
    return this;
  }

  private reserve(count: int): void {
    const wanted = powerOfTwoFor(count + (count >>> 1) + 1);
    this.firstCapacity = Math.max(this.firstCapacity, wanted);
    this.allocate();
    while (wanted > this.limit) this.grow();
  }

  /**
   * Doubles the table. The longest tail of a chain that goes to one bucket moves as it is. The nodes before it are
   * copied to the front, one by one, and so cursors can go on along the old chain.
   */
  private grow(): void {
    const half = this.chains.length;
    for (const head of this.replaceChains(2 * half)) {
      if (!head) continue;
      let tail = head;
      for (let node = head.next; node; node = node.next) if ((node.hash ^ tail.hash) & half) tail = node;
      this.chains[this.bucketOf(tail.hash)] = tail;
      for (let node = head; node !== tail; node = node.next!) {
        const copy = new HashNode(node.key, node.value, node.hash);
        copy.next = this.chains[this.bucketOf(node.hash)];
        this.chains[this.bucketOf(node.hash)] = copy;
      }
    }
  }

  cursor(): Cursor<HashNode<K, V>> {
    return new WeakCursor(this, true);
  }

  protected override walk(action: (node: HashNode<K, V>) => void): void {
    const cursor = new WeakCursor(this, false);
    for (let node; (node = cursor.next());) action(node);
  }

  override forEachIn<T>(project: (slot: Slot<K, V>) => T, action: ConsumerLike<T>): void {
    this.spliterator(project, "values").forEachRemaining(action);
  }

  override spliterator<T>(project: (slot: Slot<K, V>) => T, view: View): Spliterator<T> {
    const open = (): Iterator<T> => new StoreIterator(this, new WeakCursor(this, false), project);
    return new IteratorSpliterator(open, () => BigInt(this.size), this.traitsOf(view));
  }

  override entryOf(slot: Slot<K, V>): Entry<K, V> {
    return new DetachedEntry(slot, this);
  }

  protected override traits(): int {
    return CONCURRENT | NONNULL;
  }
}
