// The keys, values and entries of a sequenced map, from its plain views.
import type { int, Reference } from "../../../primitives";
import { type Collection, SequencedCollection } from "../Collection";
import { noSuchElement, unsupported } from "../collections/checks";
import type { Entry } from "../MapEntry";
import type { SequencedMap } from "../SequencedMap";
import { SequencedSet } from "../SequencedSet";
import { CollectionView } from "./CollectionView";
import { OPEN } from "./guards";

export class OrderedCollection<K, V, E, S extends SequencedCollection<E>> extends CollectionView<E> {
  protected static override readonly "~serializable": boolean = false;

  static {
    SequencedCollection.mark(this);
  }

  constructor(
    private readonly map: SequencedMap<K, V>,
    view: Collection<E>,
    private readonly project: (entry: Entry<K, V>) => E,
    private readonly viewOf: (map: SequencedMap<K, V>) => S,
  ) {
    super(view, OPEN);
  }

  reversed(): S {
    return this.viewOf(this.map.reversed());
  }

  getFirst(): E {
    return this.project(this.map.firstEntry() ?? noSuchElement());
  }

  getLast(): E {
    return this.project(this.map.lastEntry() ?? noSuchElement());
  }

  removeFirst(): E {
    return this.project(this.map.pollFirstEntry() ?? noSuchElement());
  }

  removeLast(): E {
    return this.project(this.map.pollLastEntry() ?? noSuchElement());
  }

  addFirst(): never {
    return unsupported();
  }

  addLast(): never {
    return unsupported();
  }

  override addOne(): never {
    return unsupported();
  }

  override addAllOf(): never {
    return unsupported();
  }
}

export class OrderedSet<K, V, E> extends OrderedCollection<K, V, E, SequencedSet<E>> {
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
