import type { int } from "../../../primitives";
import { RuntimeException } from "../../lang/Throwable";

/** `Locale.Builder` was given a part that BCP 47 does not allow. */
export class IllformedLocaleException extends RuntimeException {
  protected static override readonly "~name": string = "java.util.IllformedLocaleException";

  readonly #errorIndex: int;

  constructor();
  constructor(message: string | null);
  constructor(message: string | null, errorIndex: int);
  constructor(message: string | null = null, errorIndex?: int) {
    super(errorIndex === undefined ? message : `${message}${errorIndex < 0 ? "" : ` [at index ${errorIndex}]`}`);
    this.#errorIndex = errorIndex ?? -1;
  }

  /** Negative if it is not known. */
  getErrorIndex(): int {
    return this.#errorIndex;
  }
}
