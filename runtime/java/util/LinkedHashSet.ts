import type { float, int } from "../../primitives";
import type { HashTable } from "./hashing/HashTable";
import { LinkedTable } from "./hashing/LinkedTable";
import { HashSet } from "./HashSet";

/** A hash set that iterates in the order in which elements were added. */
export class LinkedHashSet<E> extends HashSet<E> {
  protected static override readonly "~name": string = "java.util.LinkedHashSet";

  protected override "~newTable"(capacity: int | undefined, loadFactor: float): HashTable<E, null> {
    return new LinkedTable(capacity, loadFactor);
  }
}
