import { closeResource } from "../../conversion/closeResource";
import { Throwable } from "../lang/Throwable";
import { IOException, UncheckedIOException } from "./exceptions";

/** What a closed stream, reader or writer has let go of. */
export function whileOpen<T>(resource: T | null): T {
  if (resource === null) throw new IOException("Stream closed");
  return resource;
}

/** JLS 14.20.3: try-with-resources. */
export function using<R extends { close(): void } | null, T>(resource: R, action: (resource: R) => T): T {
  let failure: Throwable | null = null;
  try {
    return action(resource);
  } catch (thrown) {
    if (thrown instanceof Throwable) failure = thrown;
    throw thrown;
  } finally {
    closeResource(resource, failure);
  }
}

/** Runs an action for a caller that cannot declare `IOException`. */
export function unchecked<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof IOException ? new UncheckedIOException(thrown) : thrown;
  }
}
