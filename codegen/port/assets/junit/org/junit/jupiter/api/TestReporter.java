package org.junit.jupiter.api;

import java.util.Collections;
import java.util.Map;

public interface TestReporter {
  void publishEntry(Map<String, String> entries);

  default void publishEntry(String key, String value) { publishEntry(Collections.singletonMap(key, value)); }
  default void publishEntry(String value) { publishEntry("value", value); }
}
