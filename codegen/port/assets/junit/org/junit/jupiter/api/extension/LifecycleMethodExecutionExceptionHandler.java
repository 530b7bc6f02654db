package org.junit.jupiter.api.extension;

public interface LifecycleMethodExecutionExceptionHandler extends Extension {
  default void handleBeforeAllMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable { throw thrown; }
  default void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable { throw thrown; }
  default void handleAfterEachMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable { throw thrown; }
  default void handleAfterAllMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable { throw thrown; }
}
