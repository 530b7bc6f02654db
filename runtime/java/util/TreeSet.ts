import type { Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { Collection } from "./Collection";
import { same } from "./collections/elements";
import type { ComparatorLike } from "./comparators";
import { type NavigableSet, SortedSet } from "./SortedSet";
import { RangeSet } from "./trees/RangeSet";
import { TreeRange } from "./trees/TreeRange";

/** A set that keeps its elements in order, in a balanced tree. */
export class TreeSet<E> extends RangeSet<E> {
  protected static override readonly "~name": string = "java.util.TreeSet";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  /**
   * A copy in the natural order, even of a set that has another.
   * @javaName new
   */
  static naturallyOrdered<E>(elements: Collection<E>): TreeSet<E> {
    return new TreeSet("naturallyOrdered", elements);
  }

  /**
   * A copy in the set's own order.
   * @javaName new
   */
  static copyOfSorted<E>(elements: SortedSet<E>): TreeSet<E> {
    return new TreeSet("copyOfSorted", elements);
  }

  /** A copy of a `SortedSet` has that set's order. */
  constructor();
  constructor(order: ComparatorLike<E> | null);
  constructor(elements: SortedSet<E>);
  constructor(elements: SortedSet<E> | Collection<E>);
  /** What a subclass calls in place of the static method of that name. */
  constructor(form: "naturallyOrdered", elements: Collection<E>);
  constructor(form: "copyOfSorted", elements: SortedSet<E>);
  constructor(
    first: ComparatorLike<E> | Collection<E> | "naturallyOrdered" | "copyOfSorted" | null = null,
    elements?: Collection<E>,
  ) {
    const source = typeof first === "string" ? nonNull(elements) : first instanceof Collection ? first : null;
    const isSorted = source instanceof SortedSet && first !== "naturallyOrdered";
    super(TreeRange.whole(isSorted ? source.comparator() : source ? null : (first as ComparatorLike<E> | null)));
    if (source) this.addAllOf(source);
  }

  protected override "~view"(range: TreeRange<E, unknown>): NavigableSet<E> {
    const view = new TreeSet<E>();
    view["~range"] = range;
    return view;
  }

  /** Fills the empty tree from a set in the same order, without comparing. */
  private "~fill"(elements: Collection<E>): void {
    this["~range"].tree.fill(Array.from(elements, (element) => [element, null]));
  }

  override addOne(element: E): boolean {
    return this["~range"].add(element, null) === null;
  }

  override addAllOf(elements: Collection<E>): boolean {
    const range = this["~range"];
    const isInOrder = elements instanceof SortedSet && same(elements.comparator(), range.comparator());
    if (!isInOrder || range.isView || !range.isEmpty()) return super.addAllOf(elements);
    this["~fill"](elements);
    return !range.isEmpty();
  }

  override clone(): Reference {
    const copy = super.clone() as TreeSet<E>;
    copy["~range"] = TreeRange.whole(this["~range"].comparator());
    copy["~fill"](new RangeSet(this["~range"]));
    return copy;
  }
}
