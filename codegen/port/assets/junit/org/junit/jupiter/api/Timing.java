package org.junit.jupiter.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.internal.Unchecked;
import org.junit.internal.engine.Running;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;

/** `assertTimeout` lets the code end, and `assertTimeoutPreemptively` stops it. */
final class Timing {
  private Timing() {}

  static void run(Duration limit, Executable action, boolean preempts, Object message) {
    resultOf(limit, () -> {
      action.execute();
      return null;
    }, preempts, message);
  }

  static <T> T resultOf(Duration limit, ThrowingSupplier<T> action, boolean preempts, Object message) {
    long allowed = limit.toMillis();
    long start = System.currentTimeMillis();
    List<T> result = new ArrayList<>();
    try {
      if (preempts) Running.host.endsWithin(allowed, () -> result.add(action.get()));
      else result.add(action.get());
    } catch (Throwable thrown) {
      throw Unchecked.rethrow(thrown);
    }
    long excess = System.currentTimeMillis() - start - allowed;
    Checks.require(!result.isEmpty(), "execution timed out after " + allowed + " ms", message);
    Checks.require(preempts || excess <= 0, "execution exceeded timeout of " + allowed + " ms by " + excess + " ms", message);
    return result.get(0);
  }
}
