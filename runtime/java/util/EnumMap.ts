import type { int } from "../../primitives";
import { Class } from "../lang/Class";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import { Universe } from "./collections/Universe";
import type { Iterator } from "./Iterator";
import type { Map } from "./Map";
import { type Entry, Slot } from "./MapEntry";
import { RevocableEntry, RevokingIterator } from "./maps/revocableEntries";
import { type Cursor, Store } from "./maps/Store";
import { StoredMap } from "./maps/StoredMap";
import { SIZED, SUBSIZED } from "./spliterators/characteristics";

/** Slots by ordinal. Its iterators go on when it changes. */
class EnumStore<K, V> extends Store<K, V> {
  readonly modCount: int = 0;
  private readonly slots: (Slot<K, V> | null)[];
  private size = 0;

  constructor(readonly universe: Universe<K>) {
    super();
    this.slots = universe.constants.map(() => null);
  }

  count(): int {
    return this.size;
  }

  find(key: unknown): Slot<K, V> | null {
    const ordinal = this.universe.indexOf(key);
    return ordinal < 0 ? null : this.slots[ordinal];
  }

  add(key: K, value: V): Slot<K, V> | null {
    const ordinal = this.universe.ordinalOf(key);
    if (this.slots[ordinal]) return this.slots[ordinal];
    this.slots[ordinal] = new Slot(key, value);
    this.size++;
    return null;
  }

  delete({ key }: Slot<K, V>): void {
    const ordinal = this.universe.indexOf(key);
    if (this.slots[ordinal]) this.size--;
    this.slots[ordinal] = null;
  }

  clear(): void {
    this.slots.fill(null);
    this.size = 0;
  }

  cursor(): Cursor<Slot<K, V>> {
    const { slots } = this;
    let ordinal = 0;
    const hasNext = (): boolean => {
      while (ordinal < slots.length && !slots[ordinal]) ordinal++;
      return ordinal < slots.length;
    };
    return { hasNext, next: () => (hasNext() ? slots[ordinal++] : null) };
  }

  override iterator<T>(project: (slot: Slot<K, V>) => T): Iterator<T> {
    return new RevokingIterator(this, this.cursor(), project);
  }

  override entryOf(slot: Slot<K, V>): Entry<K, V> {
    return new RevocableEntry(this, slot);
  }

  protected override traits(): int {
    return SIZED | SUBSIZED;
  }
}

/** A map whose keys are the constants of one enum, in their order. */
export class EnumMap<K, V> extends StoredMap<K, V> {
  protected static override readonly "~name": string = "java.util.EnumMap";
  protected static readonly "~serializable": boolean = true;
  protected static readonly "~cloneable": boolean = true;

  declare protected "~store": EnumStore<K, V>;

  constructor(type: Class<K>);
  constructor(map: EnumMap<K, V>);
  constructor(map: Map<K, V>);
  constructor(source: Class<K> | Map<K, V>) {
    super();
    if (source instanceof Class) {
      this["~store"] = new EnumStore(Universe.of(source));
    } else if (source instanceof EnumMap) {
      this["~store"] = source["~copy"]();
    } else {
      if (nonNull(source).isEmpty()) throw new IllegalArgumentException("Specified map is empty");
      this["~store"] = new EnumStore(Universe.around(source.keySet().iterator().next()));
      this.putAll(source);
    }
  }

  private "~copy"(): EnumStore<K, V> {
    const copy = new EnumStore<K, V>(this["~store"].universe);
    this["~store"].forEach(({ key, value }) => copy.add(key, value));
    return copy;
  }

  override clone(): EnumMap<K, V> {
    const copy = super.clone() as EnumMap<K, V>;
    copy["~store"] = this["~copy"]();
    return copy;
  }
}
