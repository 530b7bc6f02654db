package org.junit.jupiter.params.converter;

import org.junit.jupiter.api.extension.ParameterContext;

public abstract class SimpleArgumentConverter implements ArgumentConverter {
  @Override
  public final Object convert(Object source, ParameterContext context) {
    return convert(source, context.getParameter().getType());
  }

  protected abstract Object convert(Object source, Class<?> target);
}
