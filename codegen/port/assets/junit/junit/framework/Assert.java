package junit.framework;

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
  public static void assertNull(String message, Object actual) { equal(message, null, actual); }
  public static void assertSame(Object expected, Object actual) { assertSame(null, expected, actual); }
  public static void assertSame(String message, Object expected, Object actual) { if (expected != actual) fail(contrast(message, expected, actual)); }
  public static void assertNotSame(Object unexpected, Object actual) { assertNotSame(null, unexpected, actual); }
  public static void assertNotSame(String message, Object unexpected, Object actual) { if (unexpected == actual) fail(message); }
  public static void assertEquals(boolean expected, boolean actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, boolean expected, boolean actual) { equal(message, expected, actual); }
  public static void assertEquals(byte expected, byte actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, byte expected, byte actual) { equal(message, expected, actual); }
  public static void assertEquals(short expected, short actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, short expected, short actual) { equal(message, expected, actual); }
  public static void assertEquals(char expected, char actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, char expected, char actual) { equal(message, expected, actual); }
  public static void assertEquals(int expected, int actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, int expected, int actual) { equal(message, expected, actual); }
  public static void assertEquals(long expected, long actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, long expected, long actual) { equal(message, expected, actual); }
  public static void assertEquals(Object expected, Object actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, Object expected, Object actual) { equal(message, expected, actual); }
  public static void assertEquals(String expected, String actual) { assertEquals((String) null, expected, actual); }
  public static void assertEquals(String message, String expected, String actual) { if (!Difference.areEqual(expected, actual)) throw new ComparisonFailure(message, expected, actual); }
  public static void assertEquals(float expected, float actual, float delta) { assertEquals(null, expected, actual, delta); }
  public static void assertEquals(String message, float expected, float actual, float delta) { if (!Difference.isClose(expected, actual, delta)) fail(contrast(message, expected, actual)); }
  public static void assertEquals(double expected, double actual, double delta) { assertEquals(null, expected, actual, delta); }
  public static void assertEquals(String message, double expected, double actual, double delta) { if (!Difference.isClose(expected, actual, delta)) fail(contrast(message, expected, actual)); }

  public static void fail() { throw new AssertionFailedError(); }
  public static void fail(String message) { throw message == null ? new AssertionFailedError() : new AssertionFailedError(message); }

  static String contrast(String message, Object expected, Object actual) {
    return (message == null ? "" : message + " ") + "expected:<" + expected + "> but was:<" + actual + ">";
  }

  private static void equal(String message, Object expected, Object actual) {
    if (!Difference.areEqual(expected, actual)) fail(contrast(message, expected, actual));
  }
}
