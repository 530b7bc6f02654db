import { asFunction, type OrObject } from "../../../conversion/asFunction";
import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { Collection } from "../Collection";
import { unsupported } from "../collections/checks";
import type { BiConsumerLike, BiFunctionLike, FunctionLike } from "../function/like";
import { Map } from "../Map";
import type { Entry } from "../MapEntry";
import type { Set } from "../Set";
import { CollectionView } from "./CollectionView";
import { EntrySetView } from "./EntrySetView";
import { type Guard, OPEN } from "./guards";
import { SetView } from "./setViews";

/** Forwards to another map what the guards of its keys and values let through. */
export class MapView<K, V, M extends Map<K, V> = Map<K, V>> extends JavaObject {
  protected static readonly "~serializable": boolean = true;

  static {
    Map.mark(this);
  }

  constructor(
    protected readonly inner: M,
    /** That of the keys. */
    readonly guard: Guard,
    protected readonly valueGuard: Guard = guard,
  ) {
    super();
    nonNull(inner);
  }

  /** The map, for a change that may store this key and value. */
  protected admitting(key: K | null = null, value: V | null = null): M {
    this.guard.check?.(key);
    this.valueGuard.check?.(value);
    return this.guard.isReadOnly ? unsupported() : this.inner;
  }

  /** Checks the values that a function gives for a key. */
  private checking<A extends unknown[], R extends V | null>(
    key: K | null,
    given: OrObject<(...args: A) => R, "apply">,
  ): OrObject<(...args: A) => R, "apply"> {
    if (!this.valueGuard.check) return given;
    const compute = asFunction(given, "apply");
    return (...args) => {
      const value = compute(...args);
      this.admitting(key, value);
      return value;
    };
  }

  size(): int {
    return this.inner.size();
  }

  isEmpty(): boolean {
    return this.inner.isEmpty();
  }

  containsKey(key: Reference | null): boolean {
    return this.inner.containsKey(key);
  }

  containsValue(value: Reference | null): boolean {
    return this.inner.containsValue(value);
  }

  get(key: Reference | null): V | null {
    return this.inner.get(key);
  }

  getOrDefault(key: Reference | null, fallback: V): V {
    return this.inner.getOrDefault(key, fallback);
  }

  forEach(action: BiConsumerLike<K, V>): void {
    this.inner.forEach(action);
  }

  keySet(): Set<K> {
    return this.guard.check ? this.inner.keySet() : new SetView(this.inner.keySet(), this.guard);
  }

  values(): Collection<V> {
    return this.guard.check ? this.inner.values() : new CollectionView(this.inner.values(), this.guard);
  }

  entrySet(): Set<Entry<K, V>> {
    const entries = this.inner.entrySet();
    return this.valueGuard === OPEN ? entries : new EntrySetView(entries, this.valueGuard);
  }

  put(key: K, value: V): V | null {
    return this.admitting(key, value).put(key, value);
  }

  putAll(map: Map<K, V>): void {
    if (!this.guard.check) return this.admitting().putAll(map);
    const pairs = Array.from(nonNull(map).entrySet(), (entry): [K, V] => [entry.getKey(), entry.getValue()]);
    for (const pair of pairs) this.admitting(...pair);
    for (const pair of pairs) this.inner.put(...pair);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.admitting(key, value).putIfAbsent(key, value);
  }

  removeKey(key: Reference | null): V | null {
    return this.admitting().removeKey(key);
  }

  removeEntry(key: Reference | null, value: Reference | null): boolean {
    return this.admitting().removeEntry(key, value);
  }

  replaceValue(key: K, value: V): V | null {
    return this.admitting(key, value).replaceValue(key, value);
  }

  replaceEntry(key: K, expected: V, value: V): boolean {
    return this.admitting(key, value).replaceEntry(key, expected, value);
  }

  replaceAll(replacer: BiFunctionLike<K, V, V>): void {
    this.admitting().replaceAll(this.checking(null, replacer));
  }

  computeIfAbsent(key: K, create: FunctionLike<K, V>): V {
    return this.admitting().computeIfAbsent(key, this.checking(key, create));
  }

  computeIfPresent(key: K, remap: BiFunctionLike<K, V, V | null>): V | null {
    return this.admitting().computeIfPresent(key, this.checking(key, remap));
  }

  compute(key: K, remap: BiFunctionLike<K, V | null, V | null>): V | null {
    return this.admitting().compute(key, this.checking(key, remap));
  }

  merge(key: K, value: V, remap: BiFunctionLike<V, V, V | null>): V | null {
    return this.admitting().merge(key, value, this.checking(null, remap));
  }

  clear(): void {
    this.admitting().clear();
  }

  override equals(other: Reference | null): boolean {
    return other === this || this.inner.equals(other);
  }

  override hashCode(): int {
    return this.inner.hashCode();
  }

  override toString(): string {
    return this.inner.toString();
  }
}
export interface MapView<K, V> extends Map<K, V> {}
