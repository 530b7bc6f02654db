import type { int, Reference } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { unsupported } from "../collections/checks";
import { BaseEntry, type Entry, Slot } from "../MapEntry";

abstract class PairEntry<K, V> extends BaseEntry<K, V> {
  protected static readonly "~serializable": boolean = true;

  private readonly "~key": K;
  protected "~value": V;

  constructor(key: K, value: V);
  constructor(entry: Entry<K, V>);
  constructor(...args: [K, V] | [Entry<K, V>]) {
    super();
    this["~key"] = args.length === 2 ? args[0] : nonNull(args[0]).getKey();
    this["~value"] = args.length === 2 ? args[1] : args[0].getValue();
  }

  override getKey(): K {
    return this["~key"];
  }

  override getValue(): V {
    return this["~value"];
  }

  override equals(other: Reference | null): boolean {
    return this["~asStored"]().equals(other);
  }

  override hashCode(): int {
    return this["~asStored"]().hashCode();
  }

  override toString(): string {
    return this["~asStored"]().toString();
  }

  /** The JVM's entries pass over a subclass's getters. */
  private "~asStored"(): Slot<K, V> {
    return new Slot(this["~key"], this["~value"]);
  }
}

/** `AbstractMap.SimpleEntry`: an entry whose value can be set. */
export class SimpleEntry<K, V> extends PairEntry<K, V> {
  protected static override readonly "~name": string = "java.util.AbstractMap$SimpleEntry";

  override setValue(value: V): V {
    const old = this["~value"];
    this["~value"] = value;
    return old;
  }
}

/** `AbstractMap.SimpleImmutableEntry`: an entry whose value cannot be set. */
export class SimpleImmutableEntry<K, V> extends PairEntry<K, V> {
  protected static override readonly "~name": string = "java.util.AbstractMap$SimpleImmutableEntry";

  override setValue(_value: V): V {
    return unsupported();
  }
}
