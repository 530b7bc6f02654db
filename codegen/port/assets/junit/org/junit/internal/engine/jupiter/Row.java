package org.junit.internal.engine.jupiter;

import org.junit.jupiter.params.aggregator.ArgumentsAccessor;

/** The arguments of one invocation of a parameterised test or class. */
final class Row implements ArgumentsAccessor {
  final String name;
  final Object[] values;
  private final int invocation;

  Row(String name, Object[] values, int invocation) {
    this.name = name;
    this.values = values;
    this.invocation = invocation;
  }

  void close() throws Exception {
    for (Object value : values) if (value instanceof AutoCloseable resource) resource.close();
  }

  @Override public int size() { return values.length; }
  @Override public Object[] toArray() { return values.clone(); }
  @Override public int getInvocationIndex() { return invocation; }
  @Override public Object get(int index) { return values[index]; }
  @Override public <T> T get(int index, Class<T> type) { return type.cast(Conversions.convert(values[index], new JupiterParameter(type, index))); }
}
