import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { AbstractCollection } from "./AbstractCollection";
import type { Collection } from "./Collection";
import { setsEqual, unorderedHash } from "./collections/contents";
import { erased } from "./collections/elements";
import { Set } from "./Set";

/** A set of which a subclass supplies `iterator` and `size`, and `add` to make it modifiable. */
export abstract class AbstractSet<E> extends AbstractCollection<E> {
  protected static override readonly "~name": string = "java.util.AbstractSet";

  static {
    Set.mark(this);
  }

  override equals(other: Reference | null): boolean {
    return other === this || (other instanceof Set && setsEqual(this, other));
  }

  override hashCode(): int {
    return unorderedHash(this);
  }

  /** Goes through the smaller of the two. */
  override removeAll(elements: Collection<unknown>): boolean {
    if (nonNull(elements).size() >= this.size()) return super.removeAll(elements);
    let hasChanged = false;
    for (const element of elements) if (this.removeOne(erased(element))) hasChanged = true;
    return hasChanged;
  }
}
