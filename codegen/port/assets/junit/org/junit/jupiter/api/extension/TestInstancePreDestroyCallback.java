package org.junit.jupiter.api.extension;

public interface TestInstancePreDestroyCallback extends Extension {
  void preDestroyTestInstance(ExtensionContext context) throws Exception;
}
