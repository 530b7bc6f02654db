import type { int } from "../../../primitives";
import { type Chain, HashNode } from "./HashNode";

/** An entry in the engine's `Map` costs about as much as hashing this many characters. */
const ENTRY_COST = 32;
/** The `Map` itself costs about as much as this many entries. */
const MAP_COST = 4;

/** A node that keeps an index up to date, whoever sets its value. */
export class IndexedNode<K, V> extends HashNode<K, V> {
  declare index: StringIndex<K, V> | null;

  constructor(key: K, value: V, hash: int) {
    super(key, value, hash);
    this.index = null;
  }

  override setValue(value: V): V {
    const old = super.setValue(value);
    this.index?.stored(this);
    return old;
  }
}

/**
 * The engine's `Map` remembers a string's hash, as the JVM does, and reaches a value without a node. So a table that is
 * read more than it is changed copies its string keys into one. Reads pay for that beforehand, and changes use the
 * payment up.
 */
export class StringIndex<K, V> {
  /** Null while it does not pay. */
  declare values: Map<string, V | null> | null;
  declare private credit: int;

  constructor() {
    this.values = null;
    this.credit = 0;
  }

  /** Takes note that a key was hashed to search these chains. */
  searched(key: string, chains: Chain<K, V>[]): void {
    this.credit += key.length + 1;
    if (this.credit > ENTRY_COST * (chains.length + MAP_COST)) this.build(chains);
  }

  private build(chains: Chain<K, V>[]): void {
    this.values = new Map();
    for (const head of chains) {
      for (let node = head; node !== null; node = node.next) this.copy(node as IndexedNode<K, V>);
    }
  }

  private copy(node: IndexedNode<K, V>): void {
    if (typeof node.key !== "string") return;
    node.index = this;
    this.values!.set(node.key, node.value ?? null);
  }

  /** Takes note of a node that is new or has a new value. */
  stored(node: IndexedNode<K, V>): void {
    if (this.outlastsChange()) this.copy(node);
  }

  removed(node: IndexedNode<K, V>): void {
    if (this.outlastsChange() && node.index !== null) this.values!.delete(node.key as string);
    node.index = null;
  }

  private outlastsChange(): boolean {
    this.credit = Math.max(this.credit - ENTRY_COST, 0);
    if (this.credit === 0) this.values = null;
    return this.values !== null;
  }
}
