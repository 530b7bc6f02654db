package org.junit.internal.engine;

import java.lang.reflect.Array;

@StandsFor("java.lang.reflect.Parameter")
public class Parameter extends Element {
  private final Class<?> type;

  public Parameter(Class<?> type) {
    this.type = type;
  }

  public Class<?> getType() {
    return type;
  }

  /** An array that holds the value as reflection would pass it, unboxed and widened. Null if it does not fit. */
  public Object cellOf(Object value) {
    if (!type.isPrimitive()) return accepts(value) ? new Object[] {value} : null;
    Object cell = Array.newInstance(type, 1);
    try {
      Array.set(cell, 0, value);
      return cell;
    } catch (IllegalArgumentException mismatch) {
      return null;
    }
  }

  /** An interface that the program never tests for leaves no mark on its instances. */
  private boolean accepts(Object value) {
    boolean isPlain = value instanceof String || value instanceof Number || value instanceof Boolean || value instanceof Character;
    return value == null || type.isInstance(value) || (type.isInterface() && !isPlain);
  }
}
