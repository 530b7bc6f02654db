import { JavaInterface } from "../../conversion/interfaces";
import type { int } from "../../primitives";
import type { CharBuffer } from "../nio/CharBuffer";

/** A source of chars. */
export abstract class Readable extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.Readable";

  /** Puts chars in the buffer, and returns how many, or -1 at the end. */
  abstract read(target: CharBuffer | null): int;
}
