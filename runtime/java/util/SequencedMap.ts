import { UnsupportedOperationException } from "../lang/exceptions";
import type { SequencedCollection } from "./Collection";
import { unsupported } from "./collections/checks";
import { Map } from "./Map";
import { type Entry, Slot } from "./MapEntry";
import type { SequencedSet } from "./SequencedSet";
import { OrderedCollection, OrderedSet } from "./wrappers/orderedViews";

class EntrySnapshot<K, V> extends Slot<K, V> {
  protected static override readonly "~name": string = "jdk.internal.util.NullableKeyValueHolder";

  override setValue(): never {
    throw new UnsupportedOperationException("not supported");
  }
}

function leading<K, V>(map: Map<K, V>, removes: boolean): Entry<K, V> | null {
  const iterator = map.entrySet().iterator();
  if (!iterator.hasNext()) return null;
  const entry = iterator.next();
  const copy = new EntrySnapshot(entry.getKey(), entry.getValue());
  if (removes) iterator.remove();
  return copy;
}

/** The default methods of `SequencedMap`, for the type of a class that gets them by its mark. */
export interface MapEnds<K, V> {
  firstEntry(): Entry<K, V> | null;
  lastEntry(): Entry<K, V> | null;
  pollFirstEntry(): Entry<K, V> | null;
  pollLastEntry(): Entry<K, V> | null;
  putFirst(key: K, value: V): V | null;
  putLast(key: K, value: V): V | null;
  sequencedKeySet(): SequencedSet<K>;
  sequencedValues(): SequencedCollection<V>;
  sequencedEntrySet(): SequencedSet<Entry<K, V>>;
}

/** A map whose entries have an order. */
export abstract class SequencedMap<out K, out V> extends Map<K, V> {
  protected static override readonly "~name": string = "java.util.SequencedMap";

  abstract reversed(): SequencedMap<K, V>;

  firstEntry(): Entry<K, V> | null {
    return leading(this, false);
  }

  lastEntry(): Entry<K, V> | null {
    return leading(this.reversed(), false);
  }

  pollFirstEntry(): Entry<K, V> | null {
    return leading(this, true);
  }

  pollLastEntry(): Entry<K, V> | null {
    return leading(this.reversed(), true);
  }

  putFirst(_key: K, _value: V): V | null {
    return unsupported();
  }

  putLast(_key: K, _value: V): V | null {
    return unsupported();
  }

  sequencedKeySet(): SequencedSet<K> {
    return new OrderedSet(
      this,
      this.keySet(),
      (entry) => entry.getKey(),
      (map) => map.sequencedKeySet(),
    );
  }

  sequencedValues(): SequencedCollection<V> {
    return new OrderedCollection(
      this,
      this.values(),
      (entry) => entry.getValue(),
      (map) => map.sequencedValues(),
    );
  }

  sequencedEntrySet(): SequencedSet<Entry<K, V>> {
    return new OrderedSet(
      this,
      this.entrySet(),
      (entry) => entry,
      (map) => map.sequencedEntrySet(),
    );
  }
}
