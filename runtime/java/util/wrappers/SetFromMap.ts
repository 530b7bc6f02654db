import type { Reference } from "../../../primitives";
import { JavaBoolean } from "../../lang/Boolean";
import { AbstractCollection } from "../AbstractCollection";
import type { Collection } from "../Collection";
import { noSuchElement } from "../collections/checks";
import type { Map } from "../Map";
import type { SequencedMap } from "../SequencedMap";
import { SequencedSet } from "../SequencedSet";
import { OPEN } from "./guards";
import { SetView } from "./setViews";

/** The keys of a map, as a set to which one can add. */
export class SetFromMap<E, M extends Map<E, JavaBoolean> = Map<E, JavaBoolean>> extends SetView<E> {
  constructor(protected readonly map: M) {
    super(map.keySet(), OPEN);
  }

  override addOne(element: E): boolean {
    return this.map.put(element, JavaBoolean.TRUE) === null;
  }

  override addAllOf(elements: Collection<E>): boolean {
    return AbstractCollection.prototype.addAllOf.call(this, elements);
  }

  override removeOne(element: Reference | null): boolean {
    return this.map.removeKey(element) !== null;
  }
}

export class SequencedSetFromMap<E> extends SetFromMap<E, SequencedMap<E, JavaBoolean>> {
  static {
    SequencedSet.mark(this);
  }

  reversed(): SequencedSet<E> {
    return new SequencedSetFromMap(this.map.reversed());
  }

  addFirst(element: E): void {
    this.map.putFirst(element, JavaBoolean.TRUE);
  }

  addLast(element: E): void {
    this.map.putLast(element, JavaBoolean.TRUE);
  }

  getFirst(): E {
    return (this.map.firstEntry() ?? noSuchElement()).getKey();
  }

  getLast(): E {
    return (this.map.lastEntry() ?? noSuchElement()).getKey();
  }

  removeFirst(): E {
    return (this.map.pollFirstEntry() ?? noSuchElement()).getKey();
  }

  removeLast(): E {
    return (this.map.pollLastEntry() ?? noSuchElement()).getKey();
  }
}
