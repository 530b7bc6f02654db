import { checkIndex } from "../../../lowering/arrayChecks";
import type { int, Reference } from "../../../primitives";
import type { Collection } from "../Collection";
import { indexIn, lastIndexIn, snapshot } from "../collections/arrays";
import { SnapshotList } from "./SnapshotList";

/** A list whose iterators see it as it was when they were made, because each change copies its array. */
export class CopyOnWriteArrayList<E> extends SnapshotList<E> {
  protected static override readonly "~name": string = "java.util.concurrent.CopyOnWriteArrayList";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  private "~array": readonly E[];

  constructor();
  constructor(elements: E[]);
  constructor(elements: Collection<E>);
  constructor(source: E[] | Collection<E> = []) {
    super();
    this["~array"] = Array.isArray(source) ? source.slice() : snapshot(source);
  }

  protected "~read"(): readonly E[] {
    return this["~array"];
  }

  protected "~write"(elements: readonly E[]): void {
    this["~array"] = elements;
  }

  protected "~checkIndex"(index: int): int {
    return checkIndex(index, this["~array"].length);
  }

  override indexOf(element: E, from: int): int;
  override indexOf(element: Reference | null): int;
  override indexOf(element: unknown, from: int = 0): int {
    if (from < 0) this["~checkIndex"](from);
    return indexIn(this["~array"], element, from);
  }

  override lastIndexOf(element: E, from: int): int;
  override lastIndexOf(element: Reference | null): int;
  override lastIndexOf(element: unknown, from: int = this["~array"].length - 1): int {
    if (from >= 0) this["~checkIndex"](from);
    return lastIndexIn(this["~array"], element, from);
  }

  addIfAbsent(element: E): boolean {
    return indexIn(this["~array"], element) < 0 && this.add(element);
  }

  addAllAbsent(elements: Collection<E>): int {
    const all = this["~array"].slice();
    for (const element of snapshot(elements)) if (indexIn(all, element) < 0) all.push(element);
    const count = all.length - this["~array"].length;
    if (count > 0) this["~array"] = all;
    return count;
  }

  override clone(): Reference {
    return super.clone();
  }
}
