package org.junit.internal;

public final class Unchecked {
  private Unchecked() {}

  /** Throws anything, though the caller does not declare it. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
