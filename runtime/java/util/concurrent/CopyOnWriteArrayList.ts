import { declareEntries } from "../../../conversion/entries";
import { checkIndex } from "../../../lowering/arrayChecks";
import type { int, Reference } from "../../../primitives";
import type { Collection } from "../Collection";
import { indexIn, lastIndexIn, snapshot } from "../collections/arrays";
import { erased } from "../collections/elements";
import { SnapshotList } from "./SnapshotList";

/** A list whose iterators see it as it was when they were made, because each change copies its array. */
export class CopyOnWriteArrayList<E> extends SnapshotList<E> {
  protected static override readonly "~name": string = "java.util.concurrent.CopyOnWriteArrayList";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  static {
    declareEntries(this, {
      indexOf: ["indexOfElement", "indexOfFrom"],
      lastIndexOf: ["lastIndexOfElement", "lastIndexOfFrom"],
    });
  }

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

  /** @entry */
  override indexOf(element: E, from: int): int;
  override indexOf(element: Reference | null): int;
  override indexOf(element: E | Reference | null, from?: int): int {
    return from === undefined ? this.indexOfElement(erased(element)) : this.indexOfFrom(element as E, from);
  }

  /** @javaName indexOf */
  indexOfElement(element: Reference | null): int {
    return indexIn(this["~array"], element);
  }

  /** @javaName indexOf */
  indexOfFrom(element: E, from: int): int {
    if (from < 0) this["~checkIndex"](from);
    return indexIn(this["~array"], element, from);
  }

  /** @entry */
  override lastIndexOf(element: E, from: int): int;
  override lastIndexOf(element: Reference | null): int;
  override lastIndexOf(element: E | Reference | null, from?: int): int {
    return from === undefined ? this.lastIndexOfElement(erased(element)) : this.lastIndexOfFrom(element as E, from);
  }

  /** @javaName lastIndexOf */
  lastIndexOfElement(element: Reference | null): int {
    return lastIndexIn(this["~array"], element);
  }

  /** @javaName lastIndexOf */
  lastIndexOfFrom(element: E, from: int): int {
    if (from >= 0) this["~checkIndex"](from);
    return lastIndexIn(this["~array"], element, from);
  }

  addIfAbsent(element: E): boolean {
    return indexIn(this["~array"], element) < 0 && this["~append"](element);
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
