import type { int } from "../../../primitives";
import { Slot } from "../MapEntry";

export class TreeNode<K, V> extends Slot<K, V> {
  declare key: K;
  declare parent: TreeNode<K, V> | null;
  declare left: TreeNode<K, V> | null;
  declare right: TreeNode<K, V> | null;
  declare isRed: boolean;

  constructor(key: K, value: V, parent: TreeNode<K, V> | null) {
    super(key, value);
    this.parent = parent;
    this.left = this.right = null;
    this.isRed = true;
  }
}

type Link<K, V> = TreeNode<K, V> | null;

function childOf<K, V>(node: TreeNode<K, V>, isHigh: boolean): Link<K, V> {
  return isHigh ? node.right : node.left;
}

/** The last node of a subtree in one direction. */
export function extreme<K, V>(root: Link<K, V>, isHigh: boolean): Link<K, V> {
  let last = root;
  for (let node = root; node; node = childOf(node, isHigh)) last = node;
  return last;
}

/** The node with the next higher or lower key. */
export function neighbour<K, V>(start: TreeNode<K, V>, isHigh: boolean): Link<K, V> {
  const child = childOf(start, isHigh);
  if (child) return extreme(child, !isHigh);
  let node = start;
  while (node.parent && node === childOf(node.parent, isHigh)) node = node.parent;
  return node.parent;
}

/**
 * The red-black tree of Cormen, Leiserson and Rivest, which `TreeMap`'s Javadoc names. Its shape shows in an entry that
 * has been removed, and with a comparator that breaks its contract.
 */
export class Tree<K, V> {
  root: Link<K, V> = null;
  size: int = 0;
  /** Counts the changes of structure. */
  modCount: int = 0;

  constructor(readonly compare: (left: K, right: K) => int) {}

  find(key: K): Link<K, V> {
    let node = this.root;
    while (node) {
      const sign = this.compare(key, node.key);
      if (sign === 0) break;
      node = sign < 0 ? node.left : node.right;
    }
    return node;
  }

  /** The closest node above or below a key. */
  nearest(key: K, isHigh: boolean, isInclusive: boolean): Link<K, V> {
    let best: Link<K, V> = null;
    for (let node = this.root; node;) {
      const sign = this.compare(key, node.key);
      if (sign === 0 && isInclusive) return node;
      const qualifies = isHigh ? sign < 0 : sign > 0;
      if (qualifies) best = node;
      node = childOf(node, qualifies !== isHigh);
    }
    return best;
  }

  /** Adds a node and gives null, or else gives the node that the key has already. */
  add(key: K, value: V): Link<K, V> {
    let parent: Link<K, V> = null;
    let sign = 0;
    for (let node = this.root; node; node = sign < 0 ? node.left : node.right) {
      sign = this.compare(key, node.key);
      if (sign === 0) return node;
      parent = node;
    }
    const added = new TreeNode(key, value, parent);
    if (!parent) this.root = added;
    else if (sign < 0) parent.left = added;
    else parent.right = added;
    this.size++;
    this.modCount++;
    this.repairAfterAdding(added);
    return null;
  }

  /** Fills the empty tree with pairs that are in order. Only a last level that is not full is red. */
  fill(pairs: readonly (readonly [K, V])[]): void {
    const fullLevels = 31 - Math.clz32(pairs.length + 1);
    const build = (low: int, high: int, parent: Link<K, V>, level: int): Link<K, V> => {
      if (low > high) return null;
      const middle = (low + high) >>> 1;
      const node = new TreeNode(...pairs[middle], parent);
      node.isRed = level === fullLevels;
      node.left = build(low, middle - 1, node, level + 1);
      node.right = build(middle + 1, high, node, level + 1);
      return node;
    };
    this.root = build(0, pairs.length - 1, null, 0);
    this.size = pairs.length;
    if (pairs.length > 0) this.modCount++;
  }

  /** A node with two children stays, and takes over the key and value of its successor, which goes. */
  delete(node: TreeNode<K, V>): void {
    const removed = node.left && node.right ? extreme(node.right, false)! : node;
    node.key = removed.key;
    node.value = removed.value;
    const child = removed.left ?? removed.right;
    if (child) child.isRed = false;
    else if (!removed.isRed) this.repairBeforeRemoving(removed);
    this.replace(removed, child);
    removed.parent = removed.left = removed.right = null;
    this.size--;
    this.modCount++;
  }

  clear(): void {
    this.root = null;
    this.size = 0;
    this.modCount++;
  }

  private replace(node: TreeNode<K, V>, replacement: Link<K, V>): void {
    const { parent } = node;
    if (replacement) replacement.parent = parent;
    if (!parent) this.root = replacement;
    else if (parent.left === node) parent.left = replacement;
    else parent.right = replacement;
  }

  /** Rotates a node above its parent. The two exchange their colours. */
  private lift(node: TreeNode<K, V>): TreeNode<K, V> {
    const parent = node.parent!;
    const isLeft = parent.left === node;
    const inner = childOf(node, isLeft);
    this.replace(parent, node);
    if (isLeft) [parent.left, node.right] = [inner, parent];
    else [parent.right, node.left] = [inner, parent];
    if (inner) inner.parent = parent;
    parent.parent = node;
    [node.isRed, parent.isRed] = [parent.isRed, node.isRed];
    return node;
  }

  /** No red node may have a red parent. */
  private repairAfterAdding(added: TreeNode<K, V>): void {
    for (let node = added; node.parent?.isRed;) {
      const { parent } = node;
      const grandparent = parent.parent!;
      const isHigh = parent === grandparent.right;
      const uncle = childOf(grandparent, !isHigh);
      if (!uncle?.isRed) {
        this.lift(node === childOf(parent, isHigh) ? parent : this.lift(node));
        break;
      }
      parent.isRed = uncle.isRed = false;
      grandparent.isRed = true;
      node = grandparent;
    }
    this.root!.isRed = false;
  }

  /** All paths must keep equally many black nodes, so those through a black leaf get one more. */
  private repairBeforeRemoving(leaf: TreeNode<K, V>): void {
    let node = leaf;
    for (; node.parent && !node.isRed; node = node.parent) {
      const { parent } = node;
      const isHigh = node === parent.right;
      if (childOf(parent, !isHigh)!.isRed) this.lift(childOf(parent, !isHigh)!);
      let sibling = childOf(parent, !isHigh)!;
      if (sibling.left?.isRed || sibling.right?.isRed) {
        if (!childOf(sibling, !isHigh)?.isRed) sibling = this.lift(childOf(sibling, isHigh)!);
        childOf(this.lift(sibling), !isHigh)!.isRed = false;
        return;
      }
      sibling.isRed = true;
    }
    node.isRed = false;
  }
}
