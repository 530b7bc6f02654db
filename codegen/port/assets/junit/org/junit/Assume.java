package org.junit;

public class Assume {
  public static void assumeTrue(boolean condition) { assumeTrue("the condition is false", condition); }
  public static void assumeFalse(boolean condition) { assumeTrue("the condition is true", !condition); }
  public static void assumeFalse(String message, boolean condition) { assumeTrue(message, !condition); }
  public static void assumeNoException(Throwable thrown) { assumeTrue("an exception was thrown", thrown == null); }
  public static void assumeNoException(String message, Throwable thrown) { assumeTrue(message, thrown == null); }

  public static <T> void assumeThat(T actual, org.hamcrest.Matcher<T> matcher) { assumeThat("the value does not match", actual, matcher); }
  public static <T> void assumeThat(String message, T actual, org.hamcrest.Matcher<T> matcher) { assumeTrue(message, matcher.matches(actual)); }

  public static void assumeTrue(String message, boolean condition) {
    if (!condition) throw new AssumptionViolatedException(message);
  }

  public static void assumeNotNull(Object... values) {
    assumeTrue("the array is null", values != null);
    for (Object value : values) assumeTrue("a value is null", value != null);
  }
}
