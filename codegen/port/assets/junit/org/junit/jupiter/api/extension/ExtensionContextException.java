package org.junit.jupiter.api.extension;

public class ExtensionContextException extends RuntimeException {
  public ExtensionContextException(String message) {
    super(message);
  }

  public ExtensionContextException(String message, Throwable cause) {
    super(message, cause);
  }
}
