package org.junit.jupiter.api.extension;

import org.junit.jupiter.api.function.Executable;

public interface DynamicTestInvocationContext {
  Executable getExecutable();
}
