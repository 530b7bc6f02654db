package org.junit.jupiter.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.internal.Difference;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** What the assertions do. A message is null, a string, or a supplier of one. */
final class Checks {
  private Checks() {}

  static void require(boolean holds, String complaint, Object message) {
    if (!holds) throw failure(complaint, message, null);
  }

  static void equal(Object expected, Object actual, Object message) {
    if (!Difference.areEqual(expected, actual)) throw failure(contrast(expected, actual), message, null);
  }

  static void notEqual(Object unexpected, Object actual, Object message) {
    if (Difference.areEqual(unexpected, actual)) throw failure("expected: not equal but was: <" + actual + ">", message, null);
  }

  static void equalWithin(Object expected, Object actual, double delta, Object message) {
    if (!isClose(expected, actual, delta)) throw failure(contrast(expected, actual), message, null);
  }

  static void notEqualWithin(Object unexpected, Object actual, double delta, Object message) {
    require(!isClose(unexpected, actual, delta), "expected: not equal but was: <" + actual + ">", message);
  }

  static void same(Object expected, Object actual, Object message) {
    if (expected != actual) throw failure(contrast(expected, actual), message, null);
  }

  static void notSame(Object unexpected, Object actual, Object message) {
    if (unexpected == actual) throw failure("expected: not same but was: <" + actual + ">", message, null);
  }

  static void equalArrays(Object expected, Object actual, Double delta, Object message) {
    if (delta != null) checkDelta(delta);
    Difference found = Difference.between(expected, actual, delta);
    if (found == null) return;
    String place = found.path.isEmpty() ? "" : " at index " + found.path;
    String complaint = switch (found.kind) {
      case NO_EXPECTED -> "expected array was <null>" + place;
      case NO_ACTUAL -> "actual array was <null>" + place;
      case LENGTH -> "array lengths differ" + place + ", " + contrast(found.expected, found.actual);
      case ELEMENT -> "array contents differ" + place + ", " + contrast(found.expected, found.actual);
    };
    throw failure(complaint, message, null);
  }

  static void equalIterables(Iterable<?> expected, Iterable<?> actual, String path, Object message) {
    if (expected == actual) return;
    String place = path.isEmpty() ? "" : " at index " + path;
    require(expected != null, "expected iterable was <null>" + place, message);
    require(actual != null, "actual iterable was <null>" + place, message);
    Iterator<?> lefts = expected.iterator();
    Iterator<?> rights = actual.iterator();
    int index = 0;
    for (; lefts.hasNext() && rights.hasNext(); index++) {
      Object left = lefts.next();
      Object right = rights.next();
      if (Objects.equals(left, right)) continue;
      String deeper = path + "[" + index + "]";
      if (left instanceof Iterable<?> one && right instanceof Iterable<?> other) equalIterables(one, other, deeper, message);
      else throw failure("iterable contents differ at index " + deeper + ", " + contrast(left, right), message, null);
    }
    int expectedLength = index + remaining(lefts);
    int actualLength = index + remaining(rights);
    if (expectedLength == actualLength) return;
    throw failure("iterable lengths differ" + place + ", " + contrast(expectedLength, actualLength), message, null);
  }

  static <T> T instanceOf(Class<T> type, Object actual, Object message) {
    if (type.isInstance(actual)) return type.cast(actual);
    String found = actual == null ? "null value" : "type";
    String name = actual == null ? null : Difference.nameOf(actual.getClass());
    throw failure("Unexpected " + found + ", " + contrast(Difference.nameOf(type), name), message, null);
  }

  static <T extends Throwable> T thrownBy(Executable action, Class<T> type, boolean exactly, Object message) {
    try {
      action.execute();
    } catch (Throwable thrown) {
      if (exactly ? thrown.getClass() == type : type.isInstance(thrown)) return type.cast(thrown);
      String types = contrast(Difference.nameOf(type), Difference.nameOf(thrown.getClass()));
      throw failure("Unexpected exception type thrown, " + types, message, thrown);
    }
    throw failure("Expected " + Difference.nameOf(type) + " to be thrown, but nothing was thrown.", message, null);
  }

  static void completes(Executable action, Object message) {
    try {
      action.execute();
    } catch (Throwable thrown) {
      throw unexpected(thrown, message);
    }
  }

  static <T> T resultOf(ThrowingSupplier<T> action, Object message) {
    try {
      return action.get();
    } catch (Throwable thrown) {
      throw unexpected(thrown, message);
    }
  }

  static void all(String heading, Executable[] actions) {
    if (actions.length == 0) throw new IllegalArgumentException("assertAll needs something to assert");
    all(heading, Arrays.asList(actions).iterator());
  }

  static void all(String heading, Iterator<Executable> actions) {
    List<Throwable> failures = new ArrayList<>();
    while (actions.hasNext()) {
      try {
        actions.next().execute();
      } catch (Throwable thrown) {
        failures.add(thrown);
      }
    }
    if (!failures.isEmpty()) throw new MultipleFailuresError(heading, failures);
  }

  static String textOf(Object message) {
    return (String) (message instanceof Supplier<?> supplier ? supplier.get() : message);
  }

  private static boolean isClose(Object expected, Object actual, double delta) {
    checkDelta(delta);
    return Difference.isClose(expected, actual, delta);
  }

  private static void checkDelta(double delta) {
    if (!(delta >= 0)) throw failure("positive delta expected but was: <" + delta + ">", null, null);
  }

  private static int remaining(Iterator<?> items) {
    int count = 0;
    for (; items.hasNext(); items.next()) count++;
    return count;
  }

  private static AssertionFailedError unexpected(Throwable thrown, Object message) {
    String detail = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
    return failure("Unexpected exception thrown: " + Difference.nameOf(thrown.getClass()) + detail, message, thrown);
  }

  private static String contrast(Object expected, Object actual) {
    boolean lookAlike = Difference.show(expected, false).equals(Difference.show(actual, false));
    return "expected: " + Difference.show(expected, lookAlike) + " but was: " + Difference.show(actual, lookAlike);
  }

  private static AssertionFailedError failure(String complaint, Object message, Throwable cause) {
    String text = textOf(message);
    return new AssertionFailedError(text == null || text.isBlank() ? complaint : text + " ==> " + complaint, cause);
  }
}
