import { asFunction } from "../../../conversion/asFunction";
import type { Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { erased } from "../collections/elements";
import type { BiFunctionLike, FunctionLike } from "../function/like";
import { Map } from "../Map";

/** Takes a key from the value that was read to the next, and says whether it still had the former. Null is absence. */
function exchange<K, V>(map: Map<K, V>, key: K, old: V | null, next: V | null): boolean {
  if (old === null) return next === null || map.putIfAbsent(key, next) === null;
  return next === null ? map.removeEntry(erased(key), erased(old)) : map.replaceEntry(key, old, next);
}

function update<K, V>(map: Map<K, V>, key: K, remap: (old: V | null) => V | null): V | null {
  for (;;) {
    const old = map.get(erased(key));
    const next = remap(old);
    if (exchange(map, key, old, next)) return next;
  }
}

/** A map without null values. Its default methods change it through the conditional operations alone. */
export abstract class ConcurrentMap<K, V> extends Map<K, V> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentMap";

  override getOrDefault(key: Reference | null, fallback: V): V {
    return this.get(key) ?? fallback;
  }

  override replaceAll(replacer: BiFunctionLike<K, V, V>): void {
    const apply = asFunction(replacer, "apply");
    this.forEach((key, first) => {
      let value: V | null = first;
      while (value !== null && !this.replaceEntry(key, value, apply(key, value))) value = this.get(erased(key));
    });
  }

  override computeIfAbsent(key: K, create: FunctionLike<K, V>): V {
    const apply = asFunction(create, "apply");
    const present = this.get(erased(key));
    if (present !== null) return present;
    const value = apply(key);
    return value === null ? value : (this.putIfAbsent(key, value) ?? value);
  }

  override computeIfPresent(key: K, remap: BiFunctionLike<K, V, V | null>): V | null {
    const apply = asFunction(remap, "apply");
    return update<K, V>(this, key, (old) => (old === null ? null : apply(key, old)));
  }

  override compute(key: K, remap: BiFunctionLike<K, V | null, V | null>): V | null {
    return update<K, V>(this, key, (old) => asFunction(remap, "apply")(key, old));
  }

  override merge(key: K, value: V, remap: BiFunctionLike<V, V, V | null>): V | null {
    const apply = asFunction(remap, "apply");
    nonNull(value);
    return update<K, V>(this, key, (old) => (old === null ? value : apply(old, value)));
  }
}
