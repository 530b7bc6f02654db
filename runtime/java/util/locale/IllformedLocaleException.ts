import type { int } from "../../../primitives";
import { RuntimeException } from "../../lang/Throwable";

/** `Locale.Builder` was given a part that BCP 47 does not allow. */
export class IllformedLocaleException extends RuntimeException {
  protected static override readonly "~name": string = "java.util.IllformedLocaleException";

  readonly #errorIndex: int;

  constructor();
  constructor(message: string | null);
  constructor(message: string | null, errorIndex: int);
  constructor(message: string | null = null, errorIndex: int = -1) {
    super(errorIndex < 0 ? message : `${message} [at index ${errorIndex}]`);
    this.#errorIndex = errorIndex;
  }

  /** Negative if it is not known. */
  getErrorIndex(): int {
    return this.#errorIndex;
  }
}
