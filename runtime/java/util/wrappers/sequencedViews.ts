// The unmodifiable views of sequenced collections and maps.
import type { int, Reference } from "../../../primitives";
import { SequencedCollection } from "../Collection";
import { unsupported } from "../collections/checks";
import type { Entry } from "../MapEntry";
import { type MapEnds, SequencedMap } from "../SequencedMap";
import { SequencedSet } from "../SequencedSet";
import { CollectionView } from "./CollectionView";
import { MapView } from "./MapView";

export class SequencedView<E, S extends SequencedCollection<E> = SequencedCollection<E>> extends CollectionView<E, S> {
  static {
    SequencedCollection.mark(this);
  }

  reversed(): SequencedCollection<E> {
    return new SequencedView(this.inner.reversed(), this.guard);
  }

  getFirst(): E {
    return this.inner.getFirst();
  }

  getLast(): E {
    return this.inner.getLast();
  }

  addFirst(): never {
    return unsupported();
  }

  addLast(): never {
    return unsupported();
  }

  removeFirst(): never {
    return unsupported();
  }

  removeLast(): never {
    return unsupported();
  }
}

export class SequencedSetView<E> extends SequencedView<E, SequencedSet<E>> {
  static {
    SequencedSet.mark(this);
  }

  override reversed(): SequencedSet<E> {
    return new SequencedSetView(this.inner.reversed(), this.guard);
  }

  override equals(other: Reference | null): boolean {
    return other === this || this.inner.equals(other);
  }

  override hashCode(): int {
    return this.inner.hashCode();
  }
}

export class SequencedMapView<K, V> extends MapView<K, V, SequencedMap<K, V>> {
  static {
    SequencedMap.mark(this);
  }

  reversed(): SequencedMap<K, V> {
    return new SequencedMapView(this.inner.reversed(), this.guard);
  }

  pollFirstEntry(): Entry<K, V> | null {
    return unsupported();
  }

  pollLastEntry(): Entry<K, V> | null {
    return unsupported();
  }
}
export interface SequencedMapView<K, V> extends MapEnds<K, V> {}
