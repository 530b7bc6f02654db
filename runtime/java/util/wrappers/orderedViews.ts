// The keys, values and entries of a sequenced map, from its plain views.
import type { int, Reference } from "../../../primitives";
import { type Collection, type Ends, SequencedCollection } from "../Collection";
import { unsupported } from "../collections/checks";
import { SequencedSet } from "../SequencedSet";
import { CollectionView } from "./CollectionView";
import { OPEN } from "./guards";

export class OrderedCollection<E, S extends SequencedCollection<E> = SequencedCollection<E>> extends CollectionView<E> {
  protected static override readonly "~serializable": boolean = false;

  static {
    SequencedCollection.mark(this);
  }

  constructor(
    view: Collection<E>,
    private readonly reverse: () => S,
  ) {
    super(view, OPEN);
  }

  reversed(): S {
    return this.reverse();
  }

  override addOne(): never {
    return unsupported();
  }

  override addAllOf(): never {
    return unsupported();
  }
}
export interface OrderedCollection<E> extends Ends<E> {}

export class OrderedSet<E> extends OrderedCollection<E, SequencedSet<E>> {
  static {
    SequencedSet.mark(this);
  }

  override equals(other: Reference | null): boolean {
    return other === this || this.inner.equals(other);
  }

  override hashCode(): int {
    return this.inner.hashCode();
  }
}
