import type { int } from "../../../primitives";
import { type CharSequence, textOf } from "../../lang/CharSequence";
import type { Throwable } from "../../lang/Throwable";
import { DateTimeException } from "../exceptions";

/** A text is no date, time or amount of time. */
export class DateTimeParseException extends DateTimeException {
  protected static override readonly "~name": string = "java.time.format.DateTimeParseException";

  readonly #text: string;
  readonly #index: int;

  constructor(message: string | null, text: CharSequence | null, errorIndex: int, cause?: Throwable | null) {
    super(message, cause as Throwable | null);
    this.#text = textOf(text);
    this.#index = errorIndex;
  }

  getParsedString(): string {
    return this.#text;
  }

  getErrorIndex(): int {
    return this.#index;
  }
}

/** @param detail Such as ` at index 4`. */
export function parseFailure(text: string, detail: string, index: int, cause?: Throwable): DateTimeParseException {
  const shown = text.length > 64 ? `${text.slice(0, 64)}...` : text;
  return new DateTimeParseException(`Text '${shown}' could not be parsed${detail}`, text, index, cause);
}
