import { nonNull } from "../lang/nonNull";
import { SequenceReader } from "./Reader";

/** Reads a string. */
export class StringReader extends SequenceReader {
  protected static override readonly "~name": string = "java.io.StringReader";

  constructor(text: string | null) {
    super(nonNull(text));
  }
}
