import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import { abstractOverload } from "./collections/checks";
import type { Enumeration } from "./Enumeration";

/** The forerunner of `Map`. */
export abstract class Dictionary<K, V> extends JavaObject {
  protected static override readonly "~name": string = "java.util.Dictionary";

  static {
    declareEntries(this, { remove: ["removeKey"] });
  }

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract keys(): Enumeration<K>;
  abstract elements(): Enumeration<V>;
  abstract get(key: Reference | null): V | null;
  abstract put(key: K, value: V): V | null;

  /** @entry */
  remove(key: Reference | null): V | null {
    return this.removeKey(key);
  }

  /** @javaName remove */
  removeKey(_key: Reference | null): V | null {
    return abstractOverload("remove");
  }
}
