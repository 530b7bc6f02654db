package org.junit.jupiter.params.aggregator;

public @interface AggregateWith {
  Class<? extends ArgumentsAggregator> value();
}
