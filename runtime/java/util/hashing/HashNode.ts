import type { int } from "../../../primitives";
import { Slot } from "../MapEntry";

/** A slot in the chain of a bucket. */
export class HashNode<K, V> extends Slot<K, V> {
  declare hash: int;
  declare next: HashNode<K, V> | null;

  constructor(key: K, value: V, hash: int) {
    super(key, value);
    this.hash = hash;
    this.next = null;
  }
}

export type Chain<K, V> = HashNode<K, V> | null;
