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

  override add(element: E): boolean {
    return this.map.put(element, JavaBoolean.TRUE) === null;
  }

  override addAll(elements: Collection<E>): boolean {
    return AbstractCollection.prototype.addAll.call(this, elements);
  }

  override remove(element: Reference | null): boolean {
    return this.map.remove(element) !== null;
  }
}
