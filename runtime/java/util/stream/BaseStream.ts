import { JavaInterface } from "../../../conversion/interfaces";
import type { RunnableLike } from "../../lang/Runnable";
import type { Iterator } from "../Iterator";
import { AutoCloseable } from "../../lang/AutoCloseable";
import type { Spliterator } from "../Spliterator";

/** What the four types of stream have in common. */
export abstract class BaseStream<T, S> extends JavaInterface implements AutoCloseable {
  protected static override readonly "~name": string = "java.util.stream.BaseStream";

  static {
    AutoCloseable.mark(this);
  }

  abstract iterator(): Iterator<T>;
  abstract spliterator(): Spliterator<T>;
  abstract isParallel(): boolean;
  abstract sequential(): S;
  abstract parallel(): S;
  abstract unordered(): S;
  abstract onClose(action: RunnableLike): S;
  abstract close(): void;
}
