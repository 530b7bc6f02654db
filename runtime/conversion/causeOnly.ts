import type { Throwable } from "../java/lang/Throwable";

/** The message and the cause of `new Throwable(cause)`. Given alone, a null would be taken for the message. */
export function causeOnly(cause: Throwable | null): [message: string | null, cause: Throwable | null] {
  return [cause === null ? null : cause.toString(), cause];
}
