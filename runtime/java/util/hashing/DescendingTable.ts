import { arrayOfNulls } from "../../../conversion/language/plainArrays";
import type { float, int } from "../../../primitives";
import type { Cursor } from "../maps/Store";
import { Buckets } from "./Buckets";
import type { Chain, HashNode } from "./HashNode";

/** Goes down through the buckets, and looks for the next chain only when asked. */
export class DescendingCursor<K, V> implements Cursor<HashNode<K, V>> {
  private bucket: int;
  private ahead: Chain<K, V> = null;

  constructor(private readonly table: { readonly chains: Chain<K, V>[] }) {
    this.bucket = table.chains.length;
  }

  hasNext(): boolean {
    while (this.ahead === null && this.bucket > 0) this.ahead = this.table.chains[--this.bucket];
    return this.ahead !== null;
  }

  next(): Chain<K, V> {
    const node = this.hasNext() ? this.ahead : null;
    if (node) this.ahead = node.next;
    return node;
  }
}

/** What the tables of `Hashtable` and `WeakHashMap` share: new nodes go first, and iteration goes downwards. */
export abstract class DescendingTable<K, V> extends Buckets<K, V> {
  constructor(
    capacity: int,
    readonly loadFactor: float,
  ) {
    super(arrayOfNulls(capacity));
  }

  protected get limit(): int {
    return Math.trunc(Math.fround(this.chains.length * this.loadFactor));
  }

  /** Moves the nodes of the old chains, in the order given, each to the front of its new chain. */
  protected rechain(heads: Chain<K, V>[]): void {
    for (const head of heads) {
      for (let node = head, next; node; node = next) {
        const bucket = this.bucketOf(node.hash);
        next = node.next;
        node.next = this.chains[bucket];
        this.chains[bucket] = node;
      }
    }
  }

  cursor(): Cursor<HashNode<K, V>> {
    return new DescendingCursor({ chains: this.size === 0 ? [] : this.chains });
  }
}
