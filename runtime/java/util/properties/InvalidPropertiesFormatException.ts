import { IOException } from "../../io/exceptions";

/** A document is not the XML form of `Properties`. */
export class InvalidPropertiesFormatException extends IOException {
  protected static override readonly "~name": string = "java.util.InvalidPropertiesFormatException";
}
