package org.junit.jupiter.api.extension;

public interface TestExecutionExceptionHandler extends Extension {
  void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable;
}
