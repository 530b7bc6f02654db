package org.junit.jupiter.api.extension;

import org.junit.internal.engine.Parameter;

final class Stored {
  private Stored() {}

  /** As `Class.cast`, but that a primitive type takes its box. */
  @SuppressWarnings("unchecked")
  static <V> V as(Class<V> type, Object value) {
    if (value != null && new Parameter(type).cellOf(value) == null) throw new ExtensionContextException("The stored object is not of type " + type.getName());
    return (V) value;
  }
}
