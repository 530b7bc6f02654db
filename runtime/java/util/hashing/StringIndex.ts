import type { int } from "../../../primitives";
import type { Chain, HashNode } from "./HashNode";

/** An entry in the engine's `Map` costs about as much as hashing this many characters. */
const ENTRY_COST = 32;
/** The `Map` itself costs about as much as this many entries. */
const MAP_COST = 4;

/**
 * The JVM remembers a string's hash; here only the engine's `Map` does. So a table that is searched for strings more
 * than it is changed keeps them in a `Map` as well. Searches pay for it beforehand, and changes use the payment up.
 */
export class StringIndex<K, V> {
  /** Every node whose key is a string, or null while that does not pay. */
  declare nodes: Map<string, HashNode<K, V>> | null;
  declare private credit: int;

  constructor() {
    this.nodes = null;
    this.credit = 0;
  }

  /** Takes note that a key was hashed to search these chains. */
  searched(key: string, chains: Chain<K, V>[]): void {
    this.credit += key.length + 1;
    if (this.credit > ENTRY_COST * (chains.length + MAP_COST)) this.build(chains);
  }

  private build(chains: Chain<K, V>[]): void {
    const nodes = (this.nodes = new Map());
    for (const head of chains) {
      for (let node = head; node !== null; node = node.next)
        if (typeof node.key === "string") nodes.set(node.key, node);
    }
  }

  added(key: string, node: HashNode<K, V>): void {
    this.afterChange()?.set(key, node);
  }

  removed(key: string): void {
    this.afterChange()?.delete(key);
  }

  private afterChange(): Map<string, HashNode<K, V>> | null {
    this.credit = Math.max(this.credit - ENTRY_COST, 0);
    if (this.credit === 0) this.nodes = null;
    return this.nodes;
  }
}
