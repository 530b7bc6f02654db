import { caught } from "../caught";
import { Throwable } from "../java/lang/Throwable";

/** JLS 14.20.3: closes a resource of a `try`. If the block threw, a failure to close is added to that as suppressed. */
export function closeResource(resource: { close(): void } | null, failure: Throwable | null): void {
  if (failure === null) return resource?.close();
  try {
    resource?.close();
  } catch (thrown) {
    const error = caught(thrown);
    if (!(error instanceof Throwable)) throw error;
    failure.addSuppressed(error);
  }
}
