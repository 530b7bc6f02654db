import { JavaInterface } from "../../conversion/interfaces";
import type { char, int } from "../../primitives";
import type { CharSequence } from "./CharSequence";
import { nonNull } from "./nonNull";

/** Something that chars can be added to. */
export abstract class Appendable extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.Appendable";

  abstract append(sequence: CharSequence | null): Appendable;
  abstract append(sequence: CharSequence | null, start: int, end: int): Appendable;
  abstract append(unit: char): Appendable;

  /** `receiver.append(unit)`. A `StringBuilder` would take the number for an int, so it is given text. */
  static append(receiver: Appendable | null, unit: char): Appendable {
    return "~appendsText" in nonNull(receiver).constructor
      ? receiver!.append(String.fromCharCode(unit))
      : receiver!.append(unit);
  }
}
