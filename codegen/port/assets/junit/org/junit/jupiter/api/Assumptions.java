package org.junit.jupiter.api;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.internal.Unchecked;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.TestAbortedException;

public class Assumptions {
  protected Assumptions() {}

  public static void assumeTrue(boolean condition) { assume(condition, "assumption is not true"); }
  public static void assumeTrue(boolean condition, String message) { assume(condition, message); }
  public static void assumeTrue(boolean condition, Supplier<String> message) { assume(condition, message); }
  public static void assumeTrue(BooleanSupplier condition) { assume(condition.getAsBoolean(), "assumption is not true"); }
  public static void assumeTrue(BooleanSupplier condition, String message) { assume(condition.getAsBoolean(), message); }
  public static void assumeTrue(BooleanSupplier condition, Supplier<String> message) { assume(condition.getAsBoolean(), message); }
  public static void assumeFalse(boolean condition) { assume(!condition, "assumption is not false"); }
  public static void assumeFalse(boolean condition, String message) { assume(!condition, message); }
  public static void assumeFalse(boolean condition, Supplier<String> message) { assume(!condition, message); }
  public static void assumeFalse(BooleanSupplier condition) { assume(!condition.getAsBoolean(), "assumption is not false"); }
  public static void assumeFalse(BooleanSupplier condition, String message) { assume(!condition.getAsBoolean(), message); }
  public static void assumeFalse(BooleanSupplier condition, Supplier<String> message) { assume(!condition.getAsBoolean(), message); }

  public static <V> V abort() { throw new TestAbortedException(); }
  public static <V> V abort(String message) { throw new TestAbortedException(message); }
  public static <V> V abort(Supplier<String> message) { throw new TestAbortedException(message.get()); }

  public static void assumingThat(BooleanSupplier condition, Executable action) {
    assumingThat(condition.getAsBoolean(), action);
  }

  public static void assumingThat(boolean condition, Executable action) {
    try {
      if (condition) action.execute();
    } catch (Throwable thrown) {
      throw Unchecked.rethrow(thrown);
    }
  }

  private static void assume(boolean holds, Object message) {
    if (holds) return;
    String text = Checks.textOf(message);
    throw new TestAbortedException(text == null ? "Assumption failed" : "Assumption failed: " + text);
  }
}
