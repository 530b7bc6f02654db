package org.junit.jupiter.api.extension;

public class ExtensionConfigurationException extends RuntimeException {
  public ExtensionConfigurationException(String message) {
    super(message);
  }

  public ExtensionConfigurationException(String message, Throwable cause) {
    super(message, cause);
  }
}
