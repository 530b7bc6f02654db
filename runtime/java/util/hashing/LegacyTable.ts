import type { float, int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { IllegalStateException } from "../../lang/Throwable";
import { hashOf } from "../collections/elements";
import { illegalState } from "../collections/checks";
import { arrayIterator } from "../collections/iterators";
import { NoSuchElementException } from "../exceptions";
import type { Iterator } from "../Iterator";
import { Slot } from "../MapEntry";
import { StoreIterator, type ValueUse } from "../maps/Store";
import { SIZED, SUBSIZED } from "../spliterators/characteristics";
import { DescendingTable } from "./DescendingTable";
import { type Chain, HashNode } from "./HashNode";

class LegacyNode<K, V> extends HashNode<K, V> {
  override setValue(value: V): V {
    return super.setValue(nonNull(value));
  }
}

class LegacyIterator<K, V, T> extends StoreIterator<K, V, T> {
  private canRemove = false;

  override next(): T {
    const element = super.next();
    this.canRemove = true;
    return element;
  }

  protected override exhausted(): never {
    throw new NoSuchElementException("Hashtable Enumerator");
  }

  override remove(): void {
    if (!this.canRemove) throw new IllegalStateException("Hashtable Enumerator");
    super.remove();
    this.canRemove = false;
  }
}

/** The table of `Hashtable`, with the order that it shows on the JVM. It takes no nulls. */
export class LegacyTable<K, V> extends DescendingTable<K, V> {
  /** @param onFull Calls `grow`, by way of a method that a subclass may override. */
  constructor(
    capacity: int,
    loadFactor: float,
    private readonly onFull: () => void,
  ) {
    super(Math.max(capacity, 1), loadFactor);
  }

  protected hashOf(key: unknown): int {
    return hashOf(nonNull(key));
  }

  protected override bucketOf(hash: int): int {
    return (hash & 0x7fffffff) % this.chains.length;
  }

  /** An entry or an enumeration that still holds the node then reads null. */
  override takeSlot(node: HashNode<K, V>): Slot<K, V> {
    this.delete(node);
    const held = new Slot(node.key, node.value);
    node.value = null as V;
    return held;
  }

  override checkValue(value: unknown, use: ValueUse): void {
    if (use !== "merged") nonNull(value);
  }

  add(key: K, value: V): Chain<K, V> {
    nonNull(value);
    const hash = this.hashOf(key);
    const present = this.findHashed(key, hash);
    if (present) return present;
    if (this.size >= this.limit) this.onFull();
    this.link(new LegacyNode(key, value, hash), true);
    return null;
  }

  override iterator<T>(project: (slot: Slot<K, V>) => T): Iterator<T> {
    return this.size === 0 ? arrayIterator([], illegalState) : new LegacyIterator(this, this.cursor(), project);
  }

  grow(): void {
    this.modCount++;
    this.rechain(this.replaceChains(2 * this.chains.length + 1).toReversed());
  }

  /** A table with the same chains. */
  copy(onFull: () => void): LegacyTable<K, V> {
    const copy = new LegacyTable<K, V>(this.chains.length, this.loadFactor, onFull);
    this.walk(({ key, value, hash }) => copy.link(new LegacyNode(key, value, hash), false));
    return copy;
  }

  protected override traits(): int {
    return SIZED | SUBSIZED;
  }
}
