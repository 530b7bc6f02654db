import { RuntimeException, type Throwable } from "./Throwable";

/** No pattern of an exhaustive switch matched, or a record's accessor threw. */
export class MatchException extends RuntimeException {
  protected static override readonly "~name": string = "java.lang.MatchException";

  constructor(message: string | null, cause: Throwable | null) {
    super(message, cause);
  }
}
