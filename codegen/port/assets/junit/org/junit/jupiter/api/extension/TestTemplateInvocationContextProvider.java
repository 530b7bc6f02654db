package org.junit.jupiter.api.extension;

import java.util.stream.Stream;

public interface TestTemplateInvocationContextProvider extends Extension {
  boolean supportsTestTemplate(ExtensionContext context);

  Stream<? extends TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context);
}
