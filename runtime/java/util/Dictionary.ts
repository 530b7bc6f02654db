import type { int, Reference } from "../../primitives";
import { JavaObject } from "../lang/Object";
import type { Enumeration } from "./Enumeration";

/** The forerunner of `Map`. */
export abstract class Dictionary<K, V> extends JavaObject {
  protected static override readonly "~name": string = "java.util.Dictionary";

  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract keys(): Enumeration<K>;
  abstract elements(): Enumeration<V>;
  abstract get(key: Reference | null): V | null;
  abstract put(key: K, value: V): V | null;
  abstract remove(key: Reference | null): V | null;
}
