package org.junit.internal;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;

/** The first place at which two arrays differ. */
public final class Difference {
  public enum Kind { NO_EXPECTED, NO_ACTUAL, LENGTH, ELEMENT }

  public final Kind kind;
  /** The indexes that lead there, such as `[1][0]`. */
  public String path = "";
  public final Object expected;
  public final Object actual;

  private Difference(Kind kind, Object expected, Object actual) {
    this.kind = kind;
    this.expected = expected;
    this.actual = actual;
  }

  /** Null if there is none. Floats and doubles may be `delta` apart, if there is one. */
  public static Difference between(Object expected, Object actual, Double delta) {
    if (Objects.deepEquals(expected, actual)) return null;
    if (expected == null || actual == null) return new Difference(expected == null ? Kind.NO_EXPECTED : Kind.NO_ACTUAL, null, null);
    int length = Array.getLength(expected);
    if (length != Array.getLength(actual)) return new Difference(Kind.LENGTH, length, Array.getLength(actual));
    for (int index = 0; index < length; index++) {
      Difference found = betweenElements(Array.get(expected, index), Array.get(actual, index), delta);
      if (found == null) continue;
      found.path = "[" + index + "]" + found.path;
      return found;
    }
    return null;
  }

  /** Unlike `Objects.equals`, it asks an object whether it equals itself. */
  public static boolean areEqual(Object expected, Object actual) {
    return expected == null ? actual == null : expected.equals(actual);
  }

  /** For two `Float`s or two `Double`s. */
  public static boolean isClose(Object expected, Object actual, double delta) {
    if (expected.equals(actual)) return true;
    if (expected instanceof Float one) return Math.abs(one - (Float) actual) <= delta;
    return Math.abs((Double) expected - (Double) actual) <= delta;
  }

  public static String show(Object value, boolean withClass) {
    String list = Arrays.deepToString(new Object[] {value});
    return (withClass && value != null ? value.getClass().getName() : "") + "<" + list.substring(1, list.length() - 1) + ">";
  }

  public static String nameOf(Class<?> type) {
    return type.getCanonicalName() == null ? type.getName() : type.getCanonicalName();
  }

  private static Difference betweenElements(Object expected, Object actual, Double delta) {
    if (areLikeArrays(expected, actual)) return between(expected, actual, delta);
    boolean agree = delta == null ? Objects.equals(expected, actual) : isClose(expected, actual, delta);
    return agree ? null : new Difference(Kind.ELEMENT, expected, actual);
  }

  private static boolean areLikeArrays(Object one, Object other) {
    if (one == null || other == null) return one != other && (one == null ? other : one).getClass().isArray();
    if (one instanceof Object[]) return other instanceof Object[];
    return one.getClass().isArray() && one.getClass() == other.getClass();
  }
}
