// The views of a `ConcurrentHashMap`, of which two can add to it.
import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { Collection } from "../Collection";
import { unsupported } from "../collections/checks";
import { removeWhere } from "../collections/contents";
import { erased } from "../collections/elements";
import type { Map } from "../Map";
import { Entry, type Slot } from "../MapEntry";
import { StoredEntries, StoredKeys, StoredValues } from "../maps/storeViews";
import { Set } from "../Set";
import type { ConcurrentHashMap } from "./ConcurrentHashMap";
import type { ConcurrentTable } from "./ConcurrentTable";

/** Here, unlike in `contains`, a null is simply absent. */
function holdsAll(view: Collection<unknown>, elements: Collection<unknown>): boolean {
  return [...nonNull(elements)].every((element) => element !== null && view.contains(erased(element)));
}

/** `ConcurrentHashMap.KeySetView`: the keys, to which one can add if it has a value to map them to. */
export class KeySetView<K, V> extends StoredKeys<K, V> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentHashMap$KeySetView";
  protected static readonly "~serializable": boolean = true;

  /** For the runtime's own use. */
  constructor(
    map: Map<K, V>,
    table: ConcurrentTable<K, V>,
    private readonly value: V | null,
  ) {
    super(map, table);
  }

  getMap(): ConcurrentHashMap<K, V> {
    return this.map as ConcurrentHashMap<K, V>;
  }

  getMappedValue(): V | null {
    return this.value;
  }

  override addOne(key: K): boolean {
    return this.store.add(key, this.value ?? unsupported()) === null;
  }

  override containsAll(keys: Collection<unknown>): boolean {
    return holdsAll(this, keys);
  }

  /** Goes through the argument, unless that is a large set. */
  override removeAll(keys: Collection<unknown>): boolean {
    const table = this.store as ConcurrentTable<K, V>;
    const size = table.size;
    if (keys instanceof Set && keys.size() > table.chains.length)
      return removeWhere(this, (key) => keys.contains(erased(key)));
    nonNull(keys);
    if (table.isAllocated) for (const key of keys) table.take(key);
    return table.size < size;
  }

  override addAllOf(keys: Collection<K>): boolean {
    return this.value === null ? unsupported() : super.addAllOf(keys);
  }
}

export class ConcurrentEntries<K, V> extends StoredEntries<K, V> {
  protected static readonly "~serializable": boolean = true;

  protected override slotOf(entry: Reference | null): Slot<K, V> | null {
    return entry instanceof Entry && entry.getKey() !== null ? super.slotOf(entry) : null;
  }

  override addOne(entry: Entry<K, V>): boolean {
    const present = this.store.add(nonNull(entry).getKey(), entry.getValue());
    present?.setValue(entry.getValue());
    return present === null;
  }
}

export class ConcurrentValues<K, V> extends StoredValues<K, V> {
  protected static readonly "~serializable": boolean = true;

  override containsAll(values: Collection<unknown>): boolean {
    return holdsAll(this, values);
  }

  override addAllOf(): never {
    return unsupported();
  }
}
