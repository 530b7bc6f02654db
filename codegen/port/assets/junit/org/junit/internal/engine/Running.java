package org.junit.internal.engine;

import java.io.File;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.BaseStream;

/** What both engines share. */
public final class Running {
  public static Host host;

  private Running() {}

  /** The result is never reached. It lets the caller write `throw`. */
  public static Error refusal(String cause) {
    host.refuse(cause);
    return new Error(cause);
  }

  /** The elements of a stream, an iterable, an iterator or an array, or null for anything else. */
  public static Iterator<?> elementsOf(Object source) {
    if (source instanceof BaseStream<?, ?> stream) return stream.iterator();
    if (source instanceof Iterable<?> iterable) return iterable.iterator();
    if (source instanceof Iterator<?> iterator) return iterator;
    if (source == null || !source.getClass().isArray()) return null;
    List<Object> elements = new ArrayList<>();
    for (int index = 0; index < Array.getLength(source); index++) elements.add(Array.get(source, index));
    return elements.iterator();
  }

  /** A text for the title of a test. A `toString` that fails does not keep the test from running. */
  public static String textOf(Supplier<String> text, String fallback) {
    String[] result = {fallback};
    host.succeeds(() -> result[0] = text.get());
    return result[0];
  }

  public static void remove(File file) {
    if (file.delete() || !file.isDirectory()) return;
    for (File child : file.listFiles()) remove(child);
    file.delete();
  }
}
