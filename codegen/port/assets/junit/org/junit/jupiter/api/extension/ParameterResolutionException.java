package org.junit.jupiter.api.extension;

public class ParameterResolutionException extends RuntimeException {
  public ParameterResolutionException(String message) {
    super(message);
  }

  public ParameterResolutionException(String message, Throwable cause) {
    super(message, cause);
  }
}
