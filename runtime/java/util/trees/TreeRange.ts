import type { int, long } from "../../../primitives";
import { IllegalArgumentException } from "../../lang/Throwable";
import { noSuchElement } from "../collections/checks";
import type { Comparator } from "../Comparator";
import { checkComparable, type ComparatorLike, orderOf, reversed } from "../comparators";
import type { Iterator } from "../Iterator";
import { Entry, Slot } from "../MapEntry";
import { type Cursor, Store, StoreIterator, type View } from "../maps/Store";
import type { Spliterator } from "../Spliterator";
import { DISTINCT, ORDERED, SIZED, SORTED, SUBSIZED, UNKNOWN_SIZE } from "../spliterators/characteristics";
import { IteratorSpliterator } from "../spliterators/IteratorSpliterator";
import { extreme, neighbour, Tree, type TreeNode } from "./Tree";
import { WalkingSpliterator } from "../spliterators/WalkingSpliterator";

export interface Bound<K> {
  readonly key: K;
  readonly isInclusive: boolean;
}

type Found<K, V> = TreeNode<K, V> | null;

class TreeCursor<K, V> implements Cursor<TreeNode<K, V>> {
  /** @param fence The first key that is out of range, if there is one. */
  constructor(
    private ahead: Found<K, V>,
    private readonly fence: K | undefined,
    private readonly isUpwards: boolean,
  ) {}

  hasNext(): boolean {
    return this.ahead !== null && this.ahead.key !== this.fence;
  }

  next(): Found<K, V> {
    if (!this.hasNext()) return null;
    const node = this.ahead!;
    this.ahead = neighbour(node, this.isUpwards);
    return node;
  }

  /** Deletes the node last given. Its successor's key may move into it. */
  delete(tree: Tree<K, V>, node: TreeNode<K, V>): void {
    if (this.isUpwards && node.left && node.right) this.ahead = node;
    tree.delete(node);
  }
}

/** It reports the end before it reports a change. */
class TreeIterator<K, V, T> extends StoreIterator<K, V, T> {
  declare protected readonly store: TreeRange<K, V>;
  declare protected readonly cursor: TreeCursor<K, V>;

  protected override delete(node: TreeNode<K, V>): void {
    this.cursor.delete(this.store.tree, node);
  }

  override next(): T {
    return this.hasNext() ? super.next() : noSuchElement();
  }
}

/** A tree as a map or set shows it: between two optional bounds, upwards or downwards. */
export class TreeRange<K, V> extends Store<K, V> {
  private counted = { modCount: -1, size: 0 };

  private constructor(
    readonly tree: Tree<K, V>,
    private readonly order: ComparatorLike<K> | null,
    private readonly low: Bound<K> | null,
    private readonly high: Bound<K> | null,
    private readonly isDescending: boolean,
    /** How many views lie between this and the tree's owner. */
    private readonly depth: int,
  ) {
    super();
  }

  static whole<K, V>(order: ComparatorLike<K> | null): TreeRange<K, V> {
    return new TreeRange(new Tree<K, V>(orderOf(order)), order, null, null, false, 0);
  }

  get isView(): boolean {
    return this.depth > 0;
  }

  get modCount(): int {
    return this.tree.modCount;
  }

  comparator(): Comparator<K> | null {
    return this.isDescending ? reversed(this.order) : (this.order as Comparator<K> | null);
  }

  descending(): TreeRange<K, V> {
    return new TreeRange(this.tree, this.order, this.low, this.high, !this.isDescending, this.depth + 1);
  }

  /** A part of this range. The bounds are in its own direction, and null keeps the present one. */
  part(from: Bound<K> | null, to: Bound<K> | null): TreeRange<K, V> {
    if (from && !this.admits(from)) throw new IllegalArgumentException("fromKey out of range");
    if (to && !this.admits(to)) throw new IllegalArgumentException("toKey out of range");
    const low = (this.isDescending ? to : from) ?? this.low;
    const high = (this.isDescending ? from : to) ?? this.high;
    // A lone bound is compared with itself, for the comparator to check it.
    if (this.tree.compare((low ?? high)!.key, (high ?? low)!.key) > 0 && low && high) {
      throw new IllegalArgumentException("fromKey > toKey");
    }
    return new TreeRange(this.tree, this.order, low, high, this.isDescending, this.depth + 1);
  }

  private isBeyond(key: K, isHigh: boolean, countsBound = true): boolean {
    const bound = isHigh ? this.high : this.low;
    if (!bound) return false;
    const sign = this.tree.compare(key, bound.key);
    return sign === 0 ? countsBound && !bound.isInclusive : sign > 0 === isHigh;
  }

  /** A bound that excludes its key may lie on one of ours that does so too. */
  private admits({ key, isInclusive }: Bound<K>): boolean {
    return !this.isBeyond(key, false, isInclusive) && !this.isBeyond(key, true, isInclusive);
  }

  private includes(key: K): boolean {
    return !this.isView || (!this.isBeyond(key, false) && !this.isBeyond(key, true));
  }

  checkInRange(key: K): void {
    if (!this.includes(key)) throw new IllegalArgumentException("key out of range");
  }

  private outermost(isHigh: boolean): Found<K, V> {
    const bound = isHigh ? this.high : this.low;
    const node = bound ? this.tree.nearest(bound.key, !isHigh, bound.isInclusive) : extreme(this.tree.root, isHigh);
    return node && this.isBeyond(node.key, !isHigh) ? null : node;
  }

  first(): Found<K, V> {
    return this.outermost(this.isDescending);
  }

  last(): Found<K, V> {
    return this.outermost(!this.isDescending);
  }

  /** The closest node after or before a key, in this range's direction. */
  nearest(key: K, isAfter: boolean, isInclusive: boolean): Found<K, V> {
    const isHigh = isAfter !== this.isDescending;
    if (this.isBeyond(key, !isHigh)) return this.outermost(!isHigh);
    const node = this.tree.nearest(key, isHigh, isInclusive);
    return node && this.isBeyond(node.key, isHigh) ? null : node;
  }

  /** Removes a node if there is one, and gives what it held. */
  polled(node: Found<K, V>): Slot<K, V> | null {
    return node && this.takeSlot(node);
  }

  override takeSlot(node: TreeNode<K, V>): Slot<K, V> {
    const held = new Slot(node.key, node.value);
    this.delete(node);
    return held;
  }

  count(): int {
    if (!this.low && !this.high) return this.tree.size;
    if (this.counted.modCount !== this.modCount) {
      let size = 0;
      for (const cursor = this.cursor(); cursor.next();) size++;
      this.counted = { modCount: this.modCount, size };
    }
    return this.counted.size;
  }

  override isEmpty(): boolean {
    return this.isView ? this.first() === null : this.tree.size === 0;
  }

  find(key: unknown): Found<K, V> {
    if (!this.includes(key as K)) return null;
    if (this.order === null && this.tree.size === 0) checkComparable(key);
    return this.tree.find(key as K);
  }

  add(key: K, value: V): Found<K, V> {
    this.checkInRange(key);
    if (this.tree.size === 0) this.tree.compare(key, key);
    return this.tree.add(key, value);
  }

  /** An empty tree looks at a key only when it gets a value. */
  override findToCompute(key: K): Found<K, V> {
    return !this.includes(key) || this.tree.size === 0 ? null : this.tree.find(key);
  }

  delete(node: TreeNode<K, V>): void {
    this.tree.delete(node);
  }

  clear(): void {
    if (!this.isView) return this.tree.clear();
    const cursor = this.cursor();
    for (let node; (node = cursor.next());) cursor.delete(this.tree, node);
  }

  cursor(): TreeCursor<K, V> {
    const isUpwards = !this.isDescending;
    const bound = isUpwards ? this.high : this.low;
    return new TreeCursor(
      this.first(),
      bound ? this.tree.nearest(bound.key, isUpwards, !bound.isInclusive)?.key : undefined,
      isUpwards,
    );
  }

  override iterator<T>(project: (slot: Slot<K, V>) => T): Iterator<T> {
    return new TreeIterator(this, this.cursor(), project);
  }

  protected override walk(action: (slot: Slot<K, V>) => void): void {
    for (let node = extreme(this.tree.root, false); node; node = neighbour(node, true)) action(node);
  }

  override forEach(action: (slot: Slot<K, V>) => void): void {
    if (this.isView) this.forEachIn((slot) => slot, action);
    else super.forEach(action);
  }

  /** The spliterators of a view know less than those of the whole tree. */
  override spliterator<T>(project: (slot: Slot<K, V>) => T, view: View): Spliterator<T> {
    const sorted = DISTINCT | ORDERED | SORTED;
    const descending = DISTINCT | ORDERED | (this.depth === 1 ? SIZED : 0);
    const traits = this.isView
      ? {
          keys: this.isDescending ? descending : sorted,
          values: SIZED | SUBSIZED,
          entries: DISTINCT | SIZED | SUBSIZED,
        }
      : { keys: sorted | SIZED, values: ORDERED | SIZED, entries: sorted | SIZED };
    const order = (view === "entries" ? Entry.comparingByKey(this.tree.compare) : this.order) as Comparator<T> | null;
    if (!this.isView) return new WalkingSpliterator(this.walkable(project), traits[view], order);
    const measure = (): long => (traits[view] & SIZED ? BigInt(this.count()) : UNKNOWN_SIZE);
    return new IteratorSpliterator(() => this.iterator(project), measure, traits[view], order);
  }
}
