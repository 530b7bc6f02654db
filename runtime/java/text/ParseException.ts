import type { int } from "../../primitives";
import { Exception } from "../lang/Throwable";

/** A text is not in the form that was expected. */
export class ParseException extends Exception {
  protected static override readonly "~name": string = "java.text.ParseException";

  readonly #errorOffset: int;

  constructor(message: string | null, errorOffset: int) {
    super(message);
    this.#errorOffset = errorOffset;
  }

  /** Where in the text the error was found. */
  getErrorOffset(): int {
    return this.#errorOffset;
  }
}
