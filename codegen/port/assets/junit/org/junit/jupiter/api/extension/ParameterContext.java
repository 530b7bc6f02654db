package org.junit.jupiter.api.extension;

import java.lang.annotation.Annotation;
import java.util.Optional;
import org.junit.internal.engine.Parameter;

public interface ParameterContext {
  Parameter getParameter();
  int getIndex();
  Optional<Object> getTarget();

  default boolean isAnnotated(Class<? extends Annotation> type) { return findAnnotation(type).isPresent(); }
  default <A extends Annotation> Optional<A> findAnnotation(Class<A> type) { return getParameter().findAnnotation(type); }
}
