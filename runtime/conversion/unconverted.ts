/** Code that could not be converted was reached. It is no `Throwable`, so no Java `catch` takes it. */
export class UnconvertedError extends Error {
  /** The latest one thrown. A `finally` that returns can still drop it, so a test runner looks here, and clears it. */
  static latest: UnconvertedError | undefined;

  override readonly name = "UnconvertedError";
}

/** Stands in for what could not be converted. `place` is the Java file and line. */
export function unconverted(place: string, cause: string): never {
  throw (UnconvertedError.latest = new UnconvertedError(`${place}: ${cause}`));
}
