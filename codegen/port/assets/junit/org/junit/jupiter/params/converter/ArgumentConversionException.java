package org.junit.jupiter.params.converter;

public class ArgumentConversionException extends RuntimeException {
  public ArgumentConversionException(String message) {
    super(message);
  }

  public ArgumentConversionException(String message, Throwable cause) {
    super(message, cause);
  }
}
