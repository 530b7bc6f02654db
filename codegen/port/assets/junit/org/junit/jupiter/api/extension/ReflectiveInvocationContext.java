package org.junit.jupiter.api.extension;

import java.util.List;
import java.util.Optional;

public interface ReflectiveInvocationContext<T> {
  Class<?> getTargetClass();
  List<Object> getArguments();
  Optional<Object> getTarget();
}
