import { declareEntries } from "../../conversion/entries";
import { JavaInterface } from "../../conversion/interfaces";
import type { int } from "../../primitives";
import type { CharBuffer } from "../nio/CharBuffer";

/** A source of chars. */
export abstract class Readable extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.Readable";
  static {
    declareEntries(this, { read: ["readBuffer"] });
  }

  /**
   * Puts chars in the buffer, and returns how many, or -1 at the end.
   * @entry
   */
  read(target: CharBuffer | null): int {
    return this.readBuffer(target);
  }

  /** @javaName read */
  abstract readBuffer(target: CharBuffer | null): int;
}
