package org.junit.internal.engine.jupiter;

import java.util.Optional;
import java.util.function.Function;
import org.junit.internal.engine.Parameter;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.aggregator.ArgumentsAggregator;
import org.junit.jupiter.params.converter.ArgumentConverter;

public final class JupiterParameter extends Parameter {
  public interface ConverterSource {
    ArgumentConverter get() throws Throwable;
  }

  public interface AggregatorSource {
    ArgumentsAggregator get() throws Throwable;
  }

  int index;
  boolean isTempDir;
  ConverterSource converter;
  AggregatorSource aggregator;
  Function<String, Object> parser;

  JupiterParameter(Class<?> type, int index) {
    super(type);
    this.index = index;
    if (type == ArgumentsAccessor.class) aggregator = () -> (accessor, context) -> accessor;
  }

  /** For a field, the place of its argument in the row. */
  public JupiterParameter at(int index) { this.index = index; return this; }
  public JupiterParameter tempDir() { isTempDir = true; return this; }
  public JupiterParameter convertWith(ConverterSource source) { converter = source; return this; }
  public JupiterParameter aggregateWith(AggregatorSource source) { aggregator = source; return this; }

  /** The factory or the constructor by which a class of the program is made from a string. */
  public JupiterParameter parseWith(Function<String, Object> parser) { this.parser = parser; return this; }

  ParameterContext contextFor(Object target) {
    JupiterParameter self = this;
    return new ParameterContext() {
      @Override public Parameter getParameter() { return self; }
      @Override public int getIndex() { return self.index; }
      @Override public Optional<Object> getTarget() { return Optional.ofNullable(target); }
    };
  }
}
