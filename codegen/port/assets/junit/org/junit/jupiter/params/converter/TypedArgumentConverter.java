package org.junit.jupiter.params.converter;

import org.junit.jupiter.api.extension.ParameterContext;

public abstract class TypedArgumentConverter<S, T> implements ArgumentConverter {
  private final Class<S> sourceType;

  protected TypedArgumentConverter(Class<S> sourceType, Class<T> targetType) {
    this.sourceType = sourceType;
  }

  @Override
  public final Object convert(Object source, ParameterContext context) {
    if (source != null && !sourceType.isInstance(source)) throw new ArgumentConversionException("Only a " + sourceType.getName() + " can be converted");
    return convert(sourceType.cast(source));
  }

  protected abstract T convert(S source);
}
