import { arrayOfNulls } from "../../../conversion/language/plainArrays";
import type { int } from "../../../primitives";
import { same } from "../collections/elements";
import { Store } from "../maps/Store";
import { CollisionTree } from "./CollisionTree";
import type { Chain, HashNode } from "./HashNode";

/** A chain is walked this far. A longer one gets a collision tree. */
export const LONG_CHAIN = 12;

export const MAXIMUM_CAPACITY = 2 ** 30;

/** The least power of two that is not below the count. */
export function powerOfTwoFor(count: number): int {
  return count <= 1 ? 1 : count >= MAXIMUM_CAPACITY ? MAXIMUM_CAPACITY : 1 << (32 - Math.clz32(count - 1));
}

/**
 * Chains of nodes in an array. Iteration order follows from how keys are hashed, where in its chain a node goes, and
 * when and how the array grows. Each of Java's hash tables has its own way, which a subclass supplies.
 */
export abstract class Buckets<K, V> extends Store<K, V> {
  declare modCount: int;
  declare size: int;
  declare chains: Chain<K, V>[];
  /** The collision trees of long chains, by bucket. */
  declare private trees: Map<int, CollisionTree<K, V>> | null;

  constructor(chains: Chain<K, V>[]) {
    super();
    this.modCount = 0;
    this.size = 0;
    this.chains = chains;
    this.trees = null;
  }

  protected abstract hashOf(key: unknown): int;

  protected bucketOf(hash: int): int {
    return hash & (this.chains.length - 1);
  }

  protected sameKey(left: unknown, right: unknown): boolean {
    return same(left, right);
  }

  count(): int {
    return this.size;
  }

  find(key: unknown): Chain<K, V> {
    return this.findHashed(key, this.hashOf(key));
  }

  protected findHashed(key: unknown, hash: int): Chain<K, V> {
    const bucket = this.bucketOf(hash);
    for (let node = this.chains[bucket], steps = 0; node !== null; node = node.next) {
      if (node.hash === hash && (node.key === key || this.sameKey(key, node.key))) return node;
      if (++steps === LONG_CHAIN) return this.treeOf(bucket).find(key, hash, this.sameKey);
    }
    return null;
  }

  private treeOf(bucket: int): CollisionTree<K, V> {
    this.trees ??= new Map();
    if (!this.trees.has(bucket)) this.trees.set(bucket, new CollisionTree(this.chains[bucket]));
    return this.trees.get(bucket)!;
  }

  /** The length of the chain for a hash, counted no further than any table cares. */
  protected chainLength(hash: int): int {
    let length = 0;
    for (let node = this.chains[this.bucketOf(hash)]; node && length < LONG_CHAIN; node = node.next) length++;
    return length;
  }

  /** What comes before a node in its chain, or for null, the chain's last node. */
  private predecessorOf(node: Chain<K, V>, bucket: int): Chain<K, V> {
    let predecessor: Chain<K, V> = null;
    for (let other = this.chains[bucket], steps = 0; other !== node; other = other!.next) {
      if (++steps > LONG_CHAIN) return this.treeOf(bucket).predecessorOf(node);
      predecessor = other;
    }
    return predecessor;
  }

  protected link(node: HashNode<K, V>, isFirst: boolean): void {
    const bucket = this.bucketOf(node.hash);
    const predecessor = isFirst ? null : this.predecessorOf(null, bucket);
    if (predecessor) predecessor.next = node;
    else {
      node.next = this.chains[bucket];
      this.chains[bucket] = node;
    }
    this.trees?.get(bucket)?.linked(node, predecessor);
    this.size++;
    this.modCount++;
  }

  /** The node keeps its `next`, for a cursor that stands on it. */
  delete(node: HashNode<K, V>): void {
    const bucket = this.bucketOf(node.hash);
    const predecessor = this.predecessorOf(node, bucket);
    this.trees?.get(bucket)?.unlinking(node);
    if (predecessor) predecessor.next = node.next;
    else this.chains[bucket] = node.next;
    this.size--;
    this.modCount++;
  }

  clear(): void {
    if (this.size > 0) this.chains.fill(null);
    this.trees = null;
    this.size = 0;
    this.modCount++;
  }

  protected override walk(action: (node: HashNode<K, V>) => void): void {
    for (const head of this.chains) for (let node = head; node !== null; node = node.next) action(node);
  }

  /** Switches to an empty array, and gives the old one for its nodes to be moved. */
  protected replaceChains(capacity: int): Chain<K, V>[] {
    const old = this.chains;
    this.chains = arrayOfNulls(capacity);
    this.trees = null;
    return old;
  }
}
