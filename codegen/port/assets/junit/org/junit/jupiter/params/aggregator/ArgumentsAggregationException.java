package org.junit.jupiter.params.aggregator;

public class ArgumentsAggregationException extends RuntimeException {
  public ArgumentsAggregationException(String message) {
    super(message);
  }

  public ArgumentsAggregationException(String message, Throwable cause) {
    super(message, cause);
  }
}
