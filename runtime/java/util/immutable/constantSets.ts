// The sets and maps of `Collections` that hold nothing, or one thing.
import type { int } from "../../../primitives";
import { AbstractMap } from "../AbstractMap";
import { AbstractSet } from "../AbstractSet";
import { unsupported } from "../collections/checks";
import { arrayIterator } from "../collections/iterators";
import type { BiFunctionLike } from "../function/like";
import type { Iterator } from "../Iterator";
import type { Map } from "../Map";
import type { Entry } from "../MapEntry";
import { SimpleImmutableEntry } from "../maps/simpleEntries";
import type { Set } from "../Set";
import type { Spliterator } from "../Spliterator";
import { arraySpliterator } from "../spliterators/IndexSpliterator";
import { emptyIterator, singletonSpliterator } from "./constantLists";

class EmptySet<E> extends AbstractSet<E> {
  protected static override readonly "~name": string = "java.util.Collections$EmptySet";
  protected static readonly "~serializable": boolean = true;

  override size(): int {
    return 0;
  }

  override iterator(): Iterator<E> {
    return emptyIterator();
  }

  override spliterator(): Spliterator<E> {
    return arraySpliterator([], 0);
  }
}

class SingletonSet<E> extends AbstractSet<E> {
  protected static override readonly "~name": string = "java.util.Collections$SingletonSet";
  protected static readonly "~serializable": boolean = true;

  constructor(private readonly element: E) {
    super();
  }

  override size(): int {
    return 1;
  }

  override iterator(): Iterator<E> {
    return arrayIterator([this.element], unsupported);
  }

  override spliterator(): Spliterator<E> {
    return singletonSpliterator(this.element);
  }

  override removeIf(): never {
    return unsupported();
  }
}

class ConstantMap<K, V> extends AbstractMap<K, V> {
  protected static readonly "~serializable": boolean = true;

  constructor(
    keys: Set<K>,
    values: Set<V>,
    private readonly entries: Set<Entry<K, V>>,
  ) {
    super();
    this["~keys"] = keys;
    this["~values"] = values;
  }

  override entrySet(): Set<Entry<K, V>> {
    return this.entries;
  }

  override removeEntry(): never {
    return unsupported();
  }

  override replaceAll(replacer: BiFunctionLike<K, V, V>): void {
    return this.isEmpty() ? super.replaceAll(replacer) : unsupported();
  }

  override putIfAbsent(): never {
    return unsupported();
  }

  override replaceValue(): never {
    return unsupported();
  }

  override replaceEntry(): never {
    return unsupported();
  }

  override compute(): never {
    return unsupported();
  }

  override computeIfAbsent(): never {
    return unsupported();
  }

  override computeIfPresent(): never {
    return unsupported();
  }

  override merge(): never {
    return unsupported();
  }
}

class EmptyMap<K, V> extends ConstantMap<K, V> {
  protected static override readonly "~name": string = "java.util.Collections$EmptyMap";
}

class SingletonMap<K, V> extends ConstantMap<K, V> {
  protected static override readonly "~name": string = "java.util.Collections$SingletonMap";
}

export const EMPTY_SET: Set<never> = /* @__PURE__ */ new EmptySet<never>();
export const EMPTY_MAP: Map<never, never> = /* @__PURE__ */ new EmptyMap<never, never>(EMPTY_SET, EMPTY_SET, EMPTY_SET);

export function emptySet<E>(): Set<E> {
  return EMPTY_SET;
}

export function emptyMap<K, V>(): Map<K, V> {
  return EMPTY_MAP;
}

export function singleton<E>(element: E): Set<E> {
  return new SingletonSet(element);
}

export function singletonMap<K, V>(key: K, value: V): Map<K, V> {
  return new SingletonMap(singleton(key), singleton(value), singleton(new SimpleImmutableEntry(key, value)));
}
