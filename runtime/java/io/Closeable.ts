import { JavaInterface } from "../../conversion/interfaces";
import { AutoCloseable } from "../lang/AutoCloseable";

/** A source or destination of data that can be closed. */
export abstract class Closeable extends JavaInterface implements AutoCloseable {
  protected static override readonly "~name": string = "java.io.Closeable";
  static {
    AutoCloseable.mark(this);
  }

  abstract close(): void;
}
