package org.junit.jupiter.api.extension;

import java.util.List;

public interface TestTemplateInvocationContext {
  default String getDisplayName(int index) { return "[" + index + "]"; }
  default List<Extension> getAdditionalExtensions() { return List.of(); }
}
