import type { Reference } from "../../../primitives";
import { JavaBoolean } from "../../lang/Boolean";
import { AbstractCollection } from "../AbstractCollection";
import type { Collection } from "../Collection";
import type { Map } from "../Map";
import { OPEN } from "./guards";
import { SetView } from "./setViews";

/** The keys of a map, as a set to which one can add. */
export class SetFromMap<E> extends SetView<E> {
  constructor(private readonly map: Map<E, JavaBoolean>) {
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
