import type { int, Reference } from "../../primitives";
import type { Class } from "../lang/Class";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { AbstractSet } from "./AbstractSet";
import type { Collection } from "./Collection";
import { illegalState, noSuchElement } from "./collections/checks";
import { textOf } from "./collections/elements";
import { SimpleIterator } from "./collections/iterators";
import { Universe } from "./collections/Universe";
import type { Iterator } from "./Iterator";

/** A set of the constants of one enum, in their order. */
export class EnumSet<E> extends AbstractSet<E> {
  protected static override readonly "~name": string = "java.util.EnumSet";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  static noneOf<E>(type: Class<E>): EnumSet<E> {
    return new EnumSet(Universe.of(type), () => false);
  }

  static allOf<E>(type: Class<E>): EnumSet<E> {
    return new EnumSet(Universe.of(type), () => true);
  }

  static of<E>(e1: E): EnumSet<E>;
  static of<E>(e1: E, e2: E): EnumSet<E>;
  static of<E>(e1: E, e2: E, e3: E): EnumSet<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E): EnumSet<E>;
  static of<E>(e1: E, e2: E, e3: E, e4: E, e5: E): EnumSet<E>;
  static of<E>(first: E, ...rest: E[]): EnumSet<E>;
  static of<E>(first: E, ...rest: E[]): EnumSet<E> {
    return EnumSet.ofArray(first, rest);
  }

  /** @javaName of */
  static ofArray<E>(first: E, rest: E[]): EnumSet<E> {
    const set = new EnumSet(Universe.around(first), () => false);
    set.addOne(first);
    for (const element of nonNull(rest)) set.addOne(element);
    return set;
  }

  static copyOf<E>(elements: EnumSet<E>): EnumSet<E>;
  static copyOf<E>(elements: Collection<E>): EnumSet<E>;
  static copyOf<E>(elements: Collection<E>): EnumSet<E> {
    if (elements instanceof EnumSet) return elements.clone();
    if (nonNull(elements).isEmpty()) throw new IllegalArgumentException("Collection is empty");
    const [first, ...rest] = elements;
    return EnumSet.ofArray(first, rest);
  }

  static complementOf<E>(set: EnumSet<E>): EnumSet<E> {
    return new EnumSet(nonNull(set).universe, (ordinal) => !set.members[ordinal]);
  }

  static range<E>(from: E, to: E): EnumSet<E> {
    const universe = Universe.around(from);
    const [low, high] = [universe.ordinalOf(from), universe.ordinalOf(to)];
    if (low > high) throw new IllegalArgumentException(`${textOf(from)} > ${textOf(to)}`);
    return new EnumSet(universe, (ordinal) => ordinal >= low && ordinal <= high);
  }

  /** By ordinal. */
  private readonly members: boolean[];
  private count: int;

  private constructor(
    private readonly universe: Universe<E>,
    includes: (ordinal: int) => boolean,
  ) {
    super();
    this.members = universe.constants.map((_, ordinal) => includes(ordinal));
    this.count = this.members.filter(Boolean).length;
  }

  private assign(ordinal: int, isMember: boolean): boolean {
    if (ordinal < 0 || this.members[ordinal] === isMember) return false;
    this.members[ordinal] = isMember;
    this.count += isMember ? 1 : -1;
    return true;
  }

  override size(): int {
    return this.count;
  }

  override contains(element: Reference | null): boolean {
    const ordinal = this.universe.indexOf(element);
    return ordinal >= 0 && this.members[ordinal];
  }

  override addOne(element: E): boolean {
    return this.assign(this.universe.ordinalOf(element), true);
  }

  override removeOne(element: Reference | null): boolean {
    return this.assign(this.universe.indexOf(element), false);
  }

  /** It gives the elements that the set had when it was made. */
  override iterator(): Iterator<E> {
    const elements = this.universe.constants.filter((_, ordinal) => this.members[ordinal]);
    let index = 0;
    let last: E | null = null;
    const remove = (): void => {
      this.assign(this.universe.indexOf(last ?? illegalState()), false);
      last = null;
    };
    return new SimpleIterator(
      () => index < elements.length,
      () => (index < elements.length ? (last = elements[index++]) : noSuchElement()),
      remove,
    );
  }

  override clone(): EnumSet<E> {
    return new EnumSet(this.universe, (ordinal) => this.members[ordinal]);
  }
}
