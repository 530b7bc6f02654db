import type { float, int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { AbstractSet } from "./AbstractSet";
import type { Collection } from "./Collection";
import { HashTable } from "./hashing/HashTable";
import { capacityFor, checkSizing } from "./hashing/sizing";
import type { Iterator } from "./Iterator";
import { keyOf } from "./maps/Store";
import type { Spliterator } from "./Spliterator";

/** A set in a hash table. It iterates in the JVM's order. */
export class HashSet<E> extends AbstractSet<E> {
  protected static override readonly "~name": string = "java.util.HashSet";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  declare protected "~table": HashTable<E, null>;

  static newHashSet<E>(count: int): HashSet<E> {
    return new HashSet(capacityFor(count, "elements"));
  }

  constructor();
  constructor(capacity: int);
  constructor(capacity: int, loadFactor: float);
  constructor(elements: Collection<E>);
  constructor(source?: int | Collection<E>, loadFactor: float = 0.75) {
    super();
    const capacity =
      typeof source === "object" ? Math.max(Math.trunc(Math.fround(nonNull(source).size() / 0.75)) + 1, 16) : source;
    if (capacity !== undefined) checkSizing(capacity, loadFactor);
    this["~table"] = this["~newTable"](capacity, loadFactor);
    if (typeof source === "object") this.addAllOf(source);
  }

  protected "~newTable"(capacity: int | undefined, loadFactor: float): HashTable<E, null> {
    return new HashTable(capacity, loadFactor);
  }

  override size(): int {
    return this["~table"].size;
  }

  override isEmpty(): boolean {
    return this["~table"].size === 0;
  }

  override contains(element: Reference | null): boolean {
    return this["~table"].find(element) !== null;
  }

  override addOne(element: E): boolean {
    return this["~table"].add(element, null) === null;
  }

  override removeOne(element: Reference | null): boolean {
    return this["~table"].take(element) !== null;
  }

  override clear(): void {
    this["~table"].clear();
  }

  override iterator(): Iterator<E> {
    return this["~table"].iterator(keyOf);
  }

  override spliterator(): Spliterator<E> {
    return this["~table"].spliterator(keyOf, "keys");
  }

  protected override "~elements"(): E[] {
    const elements: E[] = [];
    this["~table"].forEach(({ key }) => elements.push(key));
    return elements;
  }

  override clone(): Reference {
    const copy = super.clone() as HashSet<E>;
    const source = this["~table"];
    const table = (copy["~table"] = this["~newTable"](undefined, source.loadFactor));
    table.reserve(source.size);
    source.forEach(({ key }) => table.add(key, null));
    return copy;
  }
}
