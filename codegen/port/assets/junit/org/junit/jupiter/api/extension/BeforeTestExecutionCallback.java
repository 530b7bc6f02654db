package org.junit.jupiter.api.extension;

public interface BeforeTestExecutionCallback extends Extension {
  void beforeTestExecution(ExtensionContext context) throws Exception;
}
