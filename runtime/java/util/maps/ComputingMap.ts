import { asFunction } from "../../../conversion/asFunction";
import type { Reference } from "../../../primitives";
import type { BiFunctionLike, FunctionLike } from "../function/like";
import type { Slot } from "../MapEntry";
import type { Store } from "./Store";
import { StoredMap } from "./StoredMap";

function assign<K, V>(store: Store<K, V>, slot: Slot<K, V>, value: V): V {
  const old = slot.setValue(value);
  store.accessed(slot);
  return old;
}

/** Stores what a remapping function gave. Null removes the key. */
function settle<K, V>(store: Store<K, V>, slot: Slot<K, V> | null, key: K, value: V | null): V | null {
  if (value === null) {
    if (slot) store.delete(slot);
  } else if (slot) assign(store, slot, value);
  else store.addComputed(key, value);
  return value;
}

/**
 * A stored map that has its own version of `Map`'s default methods. They do not go through `get` and `put`, and they
 * notice a function that changes the map.
 */
export abstract class ComputingMap<K, V> extends StoredMap<K, V> {
  override putIfAbsent(key: K, value: V): V | null {
    const store = this["~store"];
    const slot = store.add(key, value);
    return slot && assign(store, slot, slot.value ?? value);
  }

  override removeEntry(key: Reference | null, value: Reference | null): boolean {
    const store = this["~store"];
    store.checkValue(value, "sought");
    const slot = store.find(key);
    if (!slot || !store.sameValue(value, slot.value)) return false;
    store.takeSlot(slot);
    return true;
  }

  override replaceValue(key: K, value: V): V | null {
    const store = this["~store"];
    store.checkValue(value, "stored");
    const slot = store.find(key);
    return slot && assign(store, slot, value);
  }

  override replaceEntry(key: K, expected: V, value: V): boolean {
    const store = this["~store"];
    store.checkValue(expected, "stored");
    store.checkValue(value, "stored");
    const slot = store.find(key);
    if (!slot || !store.sameValue(slot.value, expected)) return false;
    assign(store, slot, value);
    return true;
  }

  override computeIfAbsent(key: K, create: FunctionLike<K, V>): V {
    const apply = asFunction(create, "apply");
    const store = this["~store"];
    const slot = store.findToCompute(key);
    if (slot && slot.value !== null) {
      store.accessed(slot);
      return slot.value;
    }
    const expected = store.modCount;
    const value = apply(key);
    store.checkUnchanged(expected);
    if (value !== null) settle(store, slot, key, value);
    return value;
  }

  override computeIfPresent(key: K, remap: BiFunctionLike<K, V, V | null>): V | null {
    const apply = asFunction(remap, "apply");
    const store = this["~store"];
    const slot = store.find(key);
    if (!slot || slot.value === null) return null;
    const expected = store.modCount;
    const value = apply(key, slot.value);
    store.checkUnchanged(expected);
    return settle(store, slot, key, value);
  }

  override compute(key: K, remap: BiFunctionLike<K, V | null, V | null>): V | null {
    const apply = asFunction(remap, "apply");
    const store = this["~store"];
    const slot = store.findToCompute(key);
    const expected = store.modCount;
    const value = apply(key, slot && slot.value);
    store.checkUnchanged(expected);
    return settle(store, slot, key, value);
  }

  override merge(key: K, value: V, remap: BiFunctionLike<V, V, V | null>): V | null {
    const apply = asFunction(remap, "apply");
    const store = this["~store"];
    store.checkValue(value, "merged");
    const slot = store.findToCompute(key);
    if (!slot || slot.value === null) return settle(store, slot, key, value);
    const expected = store.modCount;
    const merged = apply(slot.value, value);
    store.checkUnchanged(expected);
    return settle(store, slot, key, merged);
  }
}
