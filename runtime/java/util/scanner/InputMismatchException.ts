import { NoSuchElementException } from "../exceptions";

/** A scanner's next token is not of the kind that was asked for. */
export class InputMismatchException extends NoSuchElementException {
  protected static override readonly "~name": string = "java.util.InputMismatchException";
}
