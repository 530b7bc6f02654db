import { asFunction } from "../../../conversion/asFunction";
import type { int } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { concurrentModification } from "../collections/checks";
import type { Comparator } from "../Comparator";
import type { ConsumerLike } from "../function/like";
import type { Iterator } from "../Iterator";
import { IteratorSpliterator } from "./IteratorSpliterator";

/** A collection that has another way through its elements than its iterator. */
export interface Walkable<T> {
  iterator(): Iterator<T>;
  size(): int;
  /** Counts the changes of structure. Absent if they do no harm. */
  changes?(): int;
  /** Goes through all elements, whatever the action changes. */
  walk(action: (element: T) => void): void;
}

/** It notices a change after the action has run, and when it takes all elements at once, only after the last. */
export class WalkingSpliterator<T> extends IteratorSpliterator<T> {
  private state: "fresh" | "begun" | "walked" = "fresh";
  private expected: int | undefined;

  constructor(
    private readonly collection: Walkable<T>,
    traits: int,
    order: Comparator<T> | null = null,
  ) {
    super(
      () => this.bind(),
      () => BigInt(collection.size()),
      traits,
      order,
    );
  }

  private bind(): Iterator<T> {
    this.expected = this.collection.changes?.();
    return this.collection.iterator();
  }

  private checking<R>(run: () => R): R {
    this.source();
    const result = run();
    return this.collection.changes?.() === this.expected ? result : concurrentModification();
  }

  override tryAdvance(action: ConsumerLike<T>): boolean {
    nonNull(action);
    if (this.state === "walked") return false;
    this.state = "begun";
    return this.checking(() => super.tryAdvance(action));
  }

  override forEachRemaining(action: ConsumerLike<T>): void {
    const accept = asFunction(action, "accept");
    if (this.state === "begun") this.checking(() => super.forEachRemaining(action));
    if (this.state !== "fresh") return;
    this.state = "walked";
    this.checking(() => this.collection.walk(accept));
  }
}
