import type { int } from "../../../primitives";
import type { Slot } from "../MapEntry";
import { type Cursor, Store, type View } from "../maps/Store";
import type { Spliterator } from "../Spliterator";
import { ORDERED, SIZED, SUBSIZED } from "../spliterators/characteristics";
import { HashNode } from "./HashNode";
import { HashTable } from "./HashTable";

class LinkedNode<K, V> extends HashNode<K, V> {
  older: LinkedNode<K, V> | null = null;
  newer: LinkedNode<K, V> | null = null;
}

class LinkedCursor<K, V> implements Cursor<LinkedNode<K, V>> {
  constructor(private ahead: LinkedNode<K, V> | null) {}

  hasNext(): boolean {
    return this.ahead !== null;
  }

  next(): LinkedNode<K, V> | null {
    const node = this.ahead;
    if (node) this.ahead = node.newer;
    return node;
  }
}

/** A hash table whose nodes are also in a list, from the eldest to the newest. */
export class LinkedTable<K, V> extends HashTable<K, V> {
  /** Whether reading or writing a node makes it the newest. */
  isAccessOrdered = false;
  /** Asked after each addition whether the eldest node is to go. */
  evicts: ((eldest: HashNode<K, V>) => boolean) | null = null;
  private eldest: LinkedNode<K, V> | null = null;
  private newest: LinkedNode<K, V> | null = null;

  private append(node: LinkedNode<K, V>): LinkedNode<K, V> {
    node.older = this.newest;
    node.newer = null;
    if (this.newest) this.newest.newer = node;
    else this.eldest = node;
    return (this.newest = node);
  }

  private detach({ older, newer }: LinkedNode<K, V>): void {
    if (older) older.newer = newer;
    else this.eldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }

  protected override newNode(key: K, value: V, hash: int): HashNode<K, V> {
    return this.append(new LinkedNode(key, value, hash));
  }

  protected override added(): void {
    const { eldest } = this;
    if (eldest && this.evicts?.(eldest)) this.take(eldest.key);
  }

  override accessed(slot: HashNode<K, V>): void {
    const node = slot as LinkedNode<K, V>;
    if (!this.isAccessOrdered || node === this.newest) return;
    this.detach(node);
    this.append(node);
    this.modCount++;
  }

  override delete(node: LinkedNode<K, V>): void {
    super.delete(node);
    this.detach(node);
    node.older = node.newer = null;
  }

  override clear(): void {
    super.clear();
    this.eldest = this.newest = null;
  }

  override cursor(): Cursor<HashNode<K, V>> {
    return new LinkedCursor(this.eldest);
  }

  protected override walk(action: (node: HashNode<K, V>) => void): void {
    for (let node = this.eldest; node; node = node.newer) action(node);
  }

  /** Unlike a plain hash table's, it goes by the iterator. */
  override spliterator<T>(project: (slot: Slot<K, V>) => T, view: View): Spliterator<T> {
    return Store.prototype.spliterator.call(this, project, view) as Spliterator<T>;
  }

  protected override traits(): int {
    return ORDERED | SIZED | SUBSIZED;
  }
}
