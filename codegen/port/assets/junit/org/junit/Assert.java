package org.junit;

import org.junit.function.ThrowingRunnable;
import org.junit.internal.Difference;

public class Assert {
  protected Assert() {}

  public static void assertTrue(boolean condition) { assertTrue(null, condition); }
  public static void assertTrue(String message, boolean condition) { if (!condition) fail(message); }
  public static void assertFalse(boolean condition) { assertFalse(null, condition); }
  public static void assertFalse(String message, boolean condition) { if (condition) fail(message); }
  public static void assertNotNull(Object actual) { assertNotNull(null, actual); }
  public static void assertNotNull(String message, Object actual) { if (actual == null) fail(message); }
  public static void assertNull(Object actual) { assertNull(null, actual); }
  public static void assertNull(String message, Object actual) { if (actual != null) fail(lead(message) + "expected null, but was:<" + actual + ">"); }
  public static void assertSame(Object expected, Object actual) { assertSame(null, expected, actual); }
  public static void assertSame(String message, Object expected, Object actual) { if (expected != actual) fail(lead(message) + "expected same:<" + expected + "> was not:<" + actual + ">"); }
  public static void assertNotSame(Object unexpected, Object actual) { assertNotSame(null, unexpected, actual); }
  public static void assertNotSame(String message, Object unexpected, Object actual) { if (unexpected == actual) fail(lead(message) + "expected not same"); }

  public static void assertEquals(Object expected, Object actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, Object expected, Object actual) { equal(message, expected, actual); }
  public static void assertEquals(long expected, long actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, long expected, long actual) { equal(message, expected, actual); }
  public static void assertEquals(double expected, double actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, double expected, double actual) { fail("Comparing doubles needs a delta: assertEquals(expected, actual, delta)"); }
  public static void assertEquals(float expected, float actual, float delta) { assertEquals(null, expected, actual, delta); }
  public static void assertEquals(String message, float expected, float actual, float delta) { if (!Difference.isClose(expected, actual, delta)) fail(contrast(message, expected, actual)); }
  public static void assertEquals(double expected, double actual, double delta) { assertEquals(null, expected, actual, delta); }
  public static void assertEquals(String message, double expected, double actual, double delta) { if (!Difference.isClose(expected, actual, delta)) fail(contrast(message, expected, actual)); }
  public static void assertEquals(Object[] expected, Object[] actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, Object[] expected, Object[] actual) { equalArrays(message, expected, actual, null); }
  public static void assertNotEquals(Object unexpected, Object actual) { assertNotEquals((String) null, unexpected, actual); }
  public static void assertNotEquals(String message, Object unexpected, Object actual) { differ(message, Difference.areEqual(unexpected, actual), actual); }
  public static void assertNotEquals(long unexpected, long actual) { assertNotEquals((String) null, unexpected, actual); }
  public static void assertNotEquals(String message, long unexpected, long actual) { differ(message, Difference.areEqual(unexpected, actual), actual); }
  public static void assertNotEquals(float unexpected, float actual, float delta) { assertNotEquals(null, unexpected, actual, delta); }
  public static void assertNotEquals(String message, float unexpected, float actual, float delta) { differ(message, Difference.isClose(unexpected, actual, delta), actual); }
  public static void assertNotEquals(double unexpected, double actual, double delta) { assertNotEquals(null, unexpected, actual, delta); }
  public static void assertNotEquals(String message, double unexpected, double actual, double delta) { differ(message, Difference.isClose(unexpected, actual, delta), actual); }

  public static void assertArrayEquals(boolean[] expected, boolean[] actual) { assertArrayEquals(null, expected, actual); }
  public static void assertArrayEquals(String message, boolean[] expected, boolean[] actual) { equalArrays(message, expected, actual, null); }
  public static void assertArrayEquals(byte[] expected, byte[] actual) { assertArrayEquals(null, expected, actual); }
  public static void assertArrayEquals(String message, byte[] expected, byte[] actual) { equalArrays(message, expected, actual, null); }
  public static void assertArrayEquals(short[] expected, short[] actual) { assertArrayEquals(null, expected, actual); }
  public static void assertArrayEquals(String message, short[] expected, short[] actual) { equalArrays(message, expected, actual, null); }
  public static void assertArrayEquals(char[] expected, char[] actual) { assertArrayEquals(null, expected, actual); }
  public static void assertArrayEquals(String message, char[] expected, char[] actual) { equalArrays(message, expected, actual, null); }
  public static void assertArrayEquals(int[] expected, int[] actual) { assertArrayEquals(null, expected, actual); }
  public static void assertArrayEquals(String message, int[] expected, int[] actual) { equalArrays(message, expected, actual, null); }
  public static void assertArrayEquals(long[] expected, long[] actual) { assertArrayEquals(null, expected, actual); }
  public static void assertArrayEquals(String message, long[] expected, long[] actual) { equalArrays(message, expected, actual, null); }
  public static void assertArrayEquals(Object[] expected, Object[] actual) { assertArrayEquals(null, expected, actual); }
  public static void assertArrayEquals(String message, Object[] expected, Object[] actual) { equalArrays(message, expected, actual, null); }
  public static void assertArrayEquals(float[] expected, float[] actual, float delta) { assertArrayEquals(null, expected, actual, delta); }
  public static void assertArrayEquals(String message, float[] expected, float[] actual, float delta) { equalArrays(message, expected, actual, (double) delta); }
  public static void assertArrayEquals(double[] expected, double[] actual, double delta) { assertArrayEquals(null, expected, actual, delta); }
  public static void assertArrayEquals(String message, double[] expected, double[] actual, double delta) { equalArrays(message, expected, actual, delta); }

  public static <T extends Throwable> T assertThrows(Class<T> type, ThrowingRunnable action) {
    return assertThrows(null, type, action);
  }

  public static <T extends Throwable> T assertThrows(String message, Class<T> type, ThrowingRunnable action) {
    String lead = message == null || message.isEmpty() ? "" : message + ": ";
    try {
      action.run();
    } catch (Throwable thrown) {
      if (type.isInstance(thrown)) return type.cast(thrown);
      String types = contrast("unexpected exception type thrown;", type.getName(), thrown.getClass().getName());
      throw new AssertionError(lead + types, thrown);
    }
    throw new AssertionError(lead + "expected " + type.getName() + " to be thrown, but nothing was thrown");
  }

  public static <T> void assertThat(T actual, org.hamcrest.Matcher<? super T> matcher) { assertThat("", actual, matcher); }
  public static <T> void assertThat(String reason, T actual, org.hamcrest.Matcher<? super T> matcher) { org.hamcrest.MatcherAssert.assertThat(reason, actual, matcher); }

  public static void fail() {
    throw new AssertionError();
  }

  public static void fail(String message) {
    throw message == null ? new AssertionError() : new AssertionError(message);
  }

  static String contrast(String message, Object expected, Object actual) {
    boolean lookAlike = String.valueOf(expected).equals(String.valueOf(actual));
    String gap = lookAlike ? " " : "";
    return lead(message) + "expected:" + gap + Difference.show(expected, lookAlike) + " but was:" + gap + Difference.show(actual, lookAlike);
  }

  private static String lead(String message) {
    return message == null || message.isEmpty() ? "" : message + " ";
  }

  private static void equal(String message, Object expected, Object actual) {
    if (Difference.areEqual(expected, actual)) return;
    if (expected instanceof String one && actual instanceof String other) throw new ComparisonFailure(message, one, other);
    fail(contrast(message, expected, actual));
  }

  private static void differ(String message, boolean areEqual, Object actual) {
    if (areEqual) fail((message == null ? "Values should be different" : message) + ". Actual: " + actual);
  }

  private static void equalArrays(String message, Object expected, Object actual, Double delta) {
    Difference found = Difference.between(expected, actual, delta);
    if (found == null) return;
    String place = found.path.isEmpty() ? "" : "arrays first differed at element " + found.path + "; ";
    String complaint = switch (found.kind) {
      case NO_EXPECTED -> "expected array was null";
      case NO_ACTUAL -> "actual array was null";
      case LENGTH -> "array lengths differed, expected.length=" + found.expected + " actual.length=" + found.actual;
      case ELEMENT -> contrast(null, found.expected, found.actual);
    };
    fail((message == null ? "" : message + ": ") + place + complaint);
  }
}
