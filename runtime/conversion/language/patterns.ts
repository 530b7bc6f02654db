import { caught } from "../../caught";
import { MatchException } from "../../java/lang/MatchException";
import { Throwable } from "../../java/lang/Throwable";

/** JLS 14.30.2: reads a component for a record pattern, through an accessor that may throw. */
export function matchedComponent<T>(read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    const cause = caught(thrown);
    throw cause instanceof Throwable ? new MatchException(cause.toString(), cause) : cause;
  }
}

/** JLS 14.11.3, 15.28.2: what an exhaustive switch throws if no case applies. */
export function noMatch(): MatchException {
  return new MatchException(null, null);
}
