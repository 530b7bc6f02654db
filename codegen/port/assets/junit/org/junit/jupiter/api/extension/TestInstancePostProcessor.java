package org.junit.jupiter.api.extension;

public interface TestInstancePostProcessor extends Extension {
  void postProcessTestInstance(Object instance, ExtensionContext context) throws Exception;
}
