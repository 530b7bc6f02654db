import type { int } from "../../../primitives";
import { IOException } from "../../io/exceptions";
import { Error as JavaError } from "../../lang/errors";
import type { Exception } from "../../lang/Throwable";

/** Chars could not be encoded, or bytes decoded. */
export class CharacterCodingException extends IOException {
  protected static override readonly "~name": string = "java.nio.charset.CharacterCodingException";
}

abstract class InputException extends CharacterCodingException {
  constructor(private readonly inputLength: int) {
    super(`Input length = ${inputLength}`);
  }

  getInputLength(): int {
    return this.inputLength;
  }
}

/** Some input is not well-formed. */
export class MalformedInputException extends InputException {
  protected static override readonly "~name": string = "java.nio.charset.MalformedInputException";
}

/** Some input is well-formed, but has no counterpart. */
export class UnmappableCharacterException extends InputException {
  protected static override readonly "~name": string = "java.nio.charset.UnmappableCharacterException";
}

/** The loop of an encoder or decoder threw. */
export class CoderMalfunctionError extends JavaError {
  protected static override readonly "~name": string = "java.nio.charset.CoderMalfunctionError";

  constructor(cause: Exception | null) {
    super(cause);
  }
}
