import type { int } from "../../../primitives";
import type { same } from "../collections/elements";
import { naturalOrder } from "../comparators";
import { Tree } from "../trees/Tree";
import type { Chain, HashNode } from "./HashNode";

/** The nodes of one hash. Those whose keys are of one comparable class are in a tree, with ties side by side. */
interface Group<K, V> {
  type?: unknown;
  readonly ordered: Tree<K, HashNode<K, V>[]>;
  readonly all: Set<HashNode<K, V>>;
  readonly unordered: Set<HashNode<K, V>>;
}

function comparableType(key: unknown): unknown {
  const isComparable = typeof key === "string" || typeof Object(key).compareTo === "function";
  return isComparable ? (key as object).constructor : undefined;
}

/** An index on a long chain, which keeps its operations logarithmic wherever the JVM's are. */
export class CollisionTree<K, V> {
  private last: Chain<K, V> = null;
  private readonly predecessors = new Map<HashNode<K, V>, Chain<K, V>>();
  private readonly groups = new Map<int, Group<K, V>>();

  constructor(head: Chain<K, V>) {
    for (let node = head; node; node = node.next) this.linked(node, this.last);
  }

  find(key: unknown, hash: int, matches: typeof same): Chain<K, V> {
    const group = this.groups.get(hash);
    if (!group) return null;
    const isOrdered = group.type !== undefined && comparableType(key) === group.type;
    const tied = isOrdered ? group.ordered.find(key as K)?.value.find((node) => matches(key, node.key)) : undefined;
    if (tied) return tied;
    for (const node of isOrdered ? group.unordered : group.all) if (matches(key, node.key)) return node;
    return null;
  }

  /** What comes before a node, or for null, the last node. */
  predecessorOf(node: Chain<K, V>): Chain<K, V> {
    return node === null ? this.last : this.predecessors.get(node)!;
  }

  /** Takes note of a node that is in the chain now. */
  linked(node: HashNode<K, V>, predecessor: Chain<K, V>): void {
    this.predecessors.set(node, predecessor);
    if (predecessor === this.last) this.last = node;
    else this.predecessors.set(node.next!, node);
    let group = this.groups.get(node.hash);
    if (!group) {
      group = { ordered: new Tree<K, HashNode<K, V>[]>(naturalOrder), all: new Set(), unordered: new Set() };
      this.groups.set(node.hash, group);
    }
    group.all.add(node);
    const type = comparableType(node.key);
    if (type !== undefined && type === (group.type ??= type)) group.ordered.add(node.key, [node])?.value.push(node);
    else group.unordered.add(node);
  }

  /** Forgets a node that is about to leave the chain. */
  unlinking(node: HashNode<K, V>): void {
    const predecessor = this.predecessors.get(node)!;
    this.predecessors.delete(node);
    if (node.next) this.predecessors.set(node.next, predecessor);
    else this.last = predecessor;
    const group = this.groups.get(node.hash)!;
    group.all.delete(node);
    const ties = group.unordered.delete(node) ? null : group.ordered.find(node.key);
    if (ties) ties.value = ties.value.filter((tie) => tie !== node);
    if (ties?.value.length === 0) group.ordered.delete(ties);
    if (group.all.size === 0) this.groups.delete(node.hash);
  }
}
