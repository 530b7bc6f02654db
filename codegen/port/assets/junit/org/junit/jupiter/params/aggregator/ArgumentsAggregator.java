package org.junit.jupiter.params.aggregator;

import org.junit.jupiter.api.extension.ParameterContext;

public interface ArgumentsAggregator {
  Object aggregateArguments(ArgumentsAccessor accessor, ParameterContext context);
}
