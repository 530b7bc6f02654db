package org.junit.jupiter.params.aggregator;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

public interface ArgumentsAccessor {
  Object get(int index);
  <T> T get(int index, Class<T> type);
  int size();
  int getInvocationIndex();
  Object[] toArray();

  default List<Object> toList() { return Collections.unmodifiableList(Arrays.asList(toArray())); }
  default Boolean getBoolean(int index) { return get(index, Boolean.class); }
  default Character getCharacter(int index) { return get(index, Character.class); }
  default Byte getByte(int index) { return get(index, Byte.class); }
  default Short getShort(int index) { return get(index, Short.class); }
  default Integer getInteger(int index) { return get(index, Integer.class); }
  default Long getLong(int index) { return get(index, Long.class); }
  default Float getFloat(int index) { return get(index, Float.class); }
  default Double getDouble(int index) { return get(index, Double.class); }
  default String getString(int index) { return get(index, String.class); }
}
