package org.junit.jupiter.params.converter;

import org.junit.jupiter.api.extension.ParameterContext;

public interface ArgumentConverter {
  Object convert(Object source, ParameterContext context);
}
