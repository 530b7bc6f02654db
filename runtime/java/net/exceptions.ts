import type { int } from "../../primitives";
import { IOException } from "../io/exceptions";
import { nonNull } from "../lang/nonNull";
import { Exception, IllegalArgumentException } from "../lang/Throwable";

/** A string is no URI. */
export class URISyntaxException extends Exception {
  protected static override readonly "~name": string = "java.net.URISyntaxException";

  readonly #input: string;
  readonly #reason: string;
  readonly #index: int;

  constructor(input: string | null, reason: string | null);
  constructor(input: string | null, reason: string | null, index: int);
  constructor(input: string | null, reason: string | null, index: int = -1) {
    super(`${nonNull(reason)}${index > -1 ? ` at index ${index}` : ""}: ${nonNull(input)}`);
    if (index < -1) throw new IllegalArgumentException();
    [this.#input, this.#reason, this.#index] = [input!, reason!, index];
  }

  getInput(): string {
    return this.#input;
  }

  getReason(): string {
    return this.#reason;
  }

  /** -1 if it is not known. */
  getIndex(): int {
    return this.#index;
  }
}

/** A string is no URL, or names an unknown protocol. */
export class MalformedURLException extends IOException {
  protected static override readonly "~name": string = "java.net.MalformedURLException";
}

/** A connection cannot do what was asked of it. */
export class UnknownServiceException extends IOException {
  protected static override readonly "~name": string = "java.net.UnknownServiceException";
}
