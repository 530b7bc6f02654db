package org.junit.jupiter.api;

import java.util.Optional;
import java.util.Set;
import org.junit.internal.engine.Method;

public interface TestInfo {
  String getDisplayName();
  Set<String> getTags();
  Optional<Class<?>> getTestClass();
  Optional<Method> getTestMethod();
}
