import { Map } from "../Map";

/** A map whose compound operations are atomic. With one thread, every map's are. */
export abstract class ConcurrentMap<K, V> extends Map<K, V> {
  protected static override readonly "~name": string = "java.util.concurrent.ConcurrentMap";
}
