import type { int } from "../../../primitives";
import type { Slot } from "../MapEntry";
import { type Cursor, Store, type View } from "../maps/Store";
import type { Spliterator } from "../Spliterator";
import { ORDERED, SIZED, SUBSIZED } from "../spliterators/characteristics";
import { HashNode } from "./HashNode";
import { HashTable } from "./HashTable";

export type End = "eldest" | "newest";

class LinkedNode<K, V> extends HashNode<K, V> {
  older: LinkedNode<K, V> | null = null;
  newer: LinkedNode<K, V> | null = null;
}

class LinkedCursor<K, V> implements Cursor<LinkedNode<K, V>> {
  constructor(
    private ahead: LinkedNode<K, V> | null,
    private readonly isBackwards = false,
  ) {}

  hasNext(): boolean {
    return this.ahead !== null;
  }

  next(): LinkedNode<K, V> | null {
    const node = this.ahead;
    if (node) this.ahead = this.isBackwards ? node.older : node.newer;
    return node;
  }
}

/** A hash table whose nodes are also in a list, from the eldest to the newest. */
export class LinkedTable<K, V> extends HashTable<K, V> {
  /** Whether reading or writing a node makes it the newest. */
  isAccessOrdered = false;
  /** Asked after each addition whether the eldest node is to go. */
  evicts: ((eldest: HashNode<K, V>) => boolean) | null = null;
  eldest: LinkedNode<K, V> | null = null;
  newest: LinkedNode<K, V> | null = null;
  private place: End | null = null;

  /** While the action runs, a node that is added or accessed goes to this end. */
  placingAt<T>(end: End, action: () => T): T {
    this.place = end;
    try {
      return action();
    } finally {
      this.place = null;
    }
  }

  backwards(): Store<K, V> {
    return new Backwards(this);
  }

  private attach(node: LinkedNode<K, V>): LinkedNode<K, V> {
    return this.place === "eldest" ? this.prepend(node) : this.append(node);
  }

  private prepend(node: LinkedNode<K, V>): LinkedNode<K, V> {
    node.newer = this.eldest;
    node.older = null;
    if (this.eldest) this.eldest.older = node;
    else this.newest = node;
    return (this.eldest = node);
  }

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
    return this.attach(new LinkedNode(key, value, hash));
  }

  protected override added(): void {
    const { eldest } = this;
    if (eldest && this.evicts?.(eldest)) this.take(eldest.key);
  }

  override accessed(slot: HashNode<K, V>): void {
    const node = slot as LinkedNode<K, V>;
    if (this.place ? node === this[this.place] : !this.isAccessOrdered || node === this.newest) return;
    this.detach(node);
    this.attach(node);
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

/** The same table, from the newest node to the eldest. */
class Backwards<K, V> extends Store<K, V> {
  constructor(private readonly table: LinkedTable<K, V>) {
    super();
  }

  get modCount(): int {
    return this.table.modCount;
  }

  count(): int {
    return this.table.count();
  }

  find(key: unknown): Slot<K, V> | null {
    return this.table.find(key);
  }

  add(key: K, value: V): Slot<K, V> | null {
    return this.table.add(key, value);
  }

  override accessed(node: LinkedNode<K, V>): void {
    this.table.accessed(node);
  }

  delete(node: LinkedNode<K, V>): void {
    this.table.delete(node);
  }

  clear(): void {
    this.table.clear();
  }

  cursor(): Cursor<Slot<K, V>> {
    return new LinkedCursor(this.table.newest, true);
  }

  protected override traits(): int {
    return ORDERED | SIZED | SUBSIZED;
  }
}
