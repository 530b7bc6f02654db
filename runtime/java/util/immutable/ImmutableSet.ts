import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Collection } from "../Collection";
import { setsEqual, unorderedHash } from "../collections/contents";
import { textOf } from "../collections/elements";
import { HashTable } from "../hashing/HashTable";
import { Set } from "../Set";
import { ImmutableCollection } from "./ImmutableCollection";

/** The JVM's order changes from run to run. Ours is that of the arguments. */
class ImmutableSet<E> extends ImmutableCollection<E> {
  protected static override readonly "~name": string = "java.util.ImmutableCollections$SetN";

  constructor(
    items: readonly E[],
    private readonly table: HashTable<E, null>,
  ) {
    super(items);
  }

  override contains(element: Reference | null): boolean {
    return this.table.find(nonNull(element)) !== null;
  }

  override equals(other: Reference | null): boolean {
    return other === this || (other instanceof Set && setsEqual(this, other));
  }

  override hashCode(): int {
    return unorderedHash(this.items);
  }
}

let isMarked = false;

export function immutableSet<E>(elements: Iterable<E>, duplicates: "refuse" | "drop"): Set<E> {
  if (!isMarked) {
    Set.mark(ImmutableSet);
    isMarked = true;
  }
  const table = new HashTable<E, null>();
  const items: E[] = [];
  for (const element of elements) {
    if (!table.add(nonNull(element), null)) items.push(element);
    else if (duplicates === "refuse") throw new IllegalArgumentException(`duplicate element: ${textOf(element)}`);
  }
  return new ImmutableSet(items, table);
}

export function immutableSetCopy<E>(elements: Collection<E>): Set<E> {
  return elements instanceof ImmutableSet ? elements : immutableSet(nonNull(elements), "drop");
}
