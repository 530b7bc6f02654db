import { IllegalArgumentException } from "../../lang/Throwable";

/** A charset name is well-formed, but not one of those available. */
export class UnsupportedCharsetException extends IllegalArgumentException {
  protected static override readonly "~name": string = "java.nio.charset.UnsupportedCharsetException";

  readonly #charsetName: string | null;

  constructor(charsetName: string | null) {
    super(`${charsetName}`);
    this.#charsetName = charsetName;
  }

  /** The name that was asked for. */
  getCharsetName(): string | null {
    return this.#charsetName;
  }
}

/** A charset name has characters that no name may have. */
export class IllegalCharsetNameException extends IllegalArgumentException {
  protected static override readonly "~name": string = "java.nio.charset.IllegalCharsetNameException";

  readonly #charsetName: string | null;

  constructor(charsetName: string | null) {
    super(`${charsetName}`);
    this.#charsetName = charsetName;
  }

  /** The name that was asked for. */
  getCharsetName(): string | null {
    return this.#charsetName;
  }
}
