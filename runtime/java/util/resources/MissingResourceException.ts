import { RuntimeException } from "../../lang/Throwable";

/** A resource bundle, or a key in one, was not found. */
export class MissingResourceException extends RuntimeException {
  protected static override readonly "~name": string = "java.util.MissingResourceException";

  readonly #className: string | null;
  readonly #key: string | null;

  constructor(message: string | null, className: string | null, key: string | null) {
    super(message);
    this.#className = className;
    this.#key = key;
  }

  getClassName(): string | null {
    return this.#className;
  }

  getKey(): string | null {
    return this.#key;
  }
}
