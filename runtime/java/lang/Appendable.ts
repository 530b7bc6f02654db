import { declareEntries } from "../../conversion/entries";
import { JavaInterface } from "../../conversion/interfaces";
import type { char, int } from "../../primitives";
import type { CharSequence } from "./CharSequence";

/** Something that chars can be added to. */
export abstract class Appendable extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.Appendable";
  static {
    declareEntries(this, { append: ["appendChar", "appendText", "appendRange"] });
  }

  /** @entry */
  append(unit: char): Appendable;
  append(sequence: CharSequence | null): Appendable;
  append(sequence: CharSequence | null, start: int, end: int): Appendable;
  append(value: char | CharSequence | null, start?: int, end?: int): Appendable {
    if (typeof value === "number") return this.appendChar(value);
    return start === undefined ? this.appendText(value) : this.appendRange(value, start, end!);
  }

  /** @javaName append */
  abstract appendChar(unit: char): Appendable;
  /** @javaName append */
  abstract appendText(sequence: CharSequence | null): Appendable;
  /** @javaName append */
  abstract appendRange(sequence: CharSequence | null, start: int, end: int): Appendable;
}
