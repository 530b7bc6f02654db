import type { int } from "../../../primitives";
import { Slot } from "../MapEntry";

export class TreeNode<K, V> extends Slot<K, V> {
  declare parent: TreeNode<K, V> | null;
  declare left: TreeNode<K, V> | null;
  declare right: TreeNode<K, V> | null;
  declare height: int;

  constructor(key: K, value: V, parent: TreeNode<K, V> | null) {
    super(key, value);
    this.parent = parent;
    this.left = this.right = null;
    this.height = 1;
  }
}

type Link<K, V> = TreeNode<K, V> | null;

const heightOf = (node: Link<unknown, unknown>): int => (node ? node.height : 0);

function measure(node: TreeNode<unknown, unknown>): void {
  node.height = Math.max(heightOf(node.left), heightOf(node.right)) + 1;
}

/** The last node of a subtree in one direction. */
export function extreme<K, V>(root: Link<K, V>, isHigh: boolean): Link<K, V> {
  let last = root;
  for (let node = root; node; node = isHigh ? node.right : node.left) last = node;
  return last;
}

/** The node with the next higher or lower key. */
export function neighbour<K, V>(start: TreeNode<K, V>, isHigh: boolean): Link<K, V> {
  const child = isHigh ? start.right : start.left;
  if (child) return extreme(child, !isHigh);
  let node = start;
  while (node.parent && node === (isHigh ? node.parent.right : node.parent.left)) node = node.parent;
  return node.parent;
}

/** An AVL tree. A node keeps its key for life, so entries and cursors survive the removal of others. */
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
      if (sign === 0) return isInclusive ? node : neighbour(node, isHigh);
      if (sign < 0 === isHigh) best = node;
      node = sign < 0 ? node.left : node.right;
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
    this.attach(new TreeNode(key, value, parent), sign < 0);
    return null;
  }

  /** Adds a key that is known to be above all others. */
  append(key: K, value: V): void {
    this.attach(new TreeNode(key, value, extreme(this.root, true)), false);
  }

  private attach(node: TreeNode<K, V>, isLeft: boolean): void {
    if (!node.parent) this.root = node;
    else if (isLeft) node.parent.left = node;
    else node.parent.right = node;
    this.size++;
    this.modCount++;
    this.rebalance(node.parent);
  }

  delete(node: TreeNode<K, V>): void {
    let lowest = node.parent;
    if (node.left && node.right) {
      const successor = extreme(node.right, false)!;
      lowest = successor.parent === node ? successor : successor.parent;
      this.replace(successor, successor.right);
      successor.left = node.left;
      successor.right = node.right;
      successor.height = node.height;
      successor.left.parent = successor;
      if (successor.right) successor.right.parent = successor;
      this.replace(node, successor);
    } else {
      this.replace(node, node.left ?? node.right);
    }
    this.size--;
    this.modCount++;
    this.rebalance(lowest);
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

  /** Rotates a node above its parent. */
  private lift(node: TreeNode<K, V>): void {
    const parent = node.parent!;
    const isLeft = parent.left === node;
    const inner = isLeft ? node.right : node.left;
    this.replace(parent, node);
    if (isLeft) {
      parent.left = inner;
      node.right = parent;
    } else {
      parent.right = inner;
      node.left = parent;
    }
    if (inner) inner.parent = parent;
    parent.parent = node;
    measure(parent);
    measure(node);
  }

  /** Goes up from a node whose subtree has changed, until a subtree keeps its height. */
  private rebalance(lowest: Link<K, V>): void {
    for (let node = lowest; node; node = node.parent) {
      const before = node.height;
      const lean = heightOf(node.left) - heightOf(node.right);
      if (lean > 1 || lean < -1) {
        const child: TreeNode<K, V> = (lean > 0 ? node.left : node.right)!;
        const inner = lean > 0 ? child.right : child.left;
        const isZigzag = heightOf(inner) > heightOf(lean > 0 ? child.left : child.right);
        node = isZigzag ? inner! : child;
        if (isZigzag) this.lift(node);
        this.lift(node);
      } else {
        measure(node);
      }
      if (node.height === before) return;
    }
  }
}
