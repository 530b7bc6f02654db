package org.junit.internal.engine;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** It knows the annotations whose class the program names. */
@StandsFor("java.lang.reflect.AnnotatedElement")
public class Element {
  private final List<Class<?>> types = new ArrayList<>();
  private final List<Object> annotations = new ArrayList<>();
  /** How many are the element's own. Those of composed annotations follow. */
  private int ownCount;

  public Element annotated(Class<?> type, Object annotation) {
    types.add(ownCount, type);
    annotations.add(ownCount++, annotation);
    return this;
  }

  public Element metaAnnotated(Class<?> type, Object annotation) {
    types.add(type);
    annotations.add(annotation);
    return this;
  }

  public boolean isAnnotationPresent(Class<? extends Annotation> type) {
    return getAnnotation(type) != null;
  }

  public <A extends Annotation> A getAnnotation(Class<A> type) {
    return types.indexOf(type) < ownCount ? findAnnotation(type).orElse(null) : null;
  }

  public <A extends Annotation> Optional<A> findAnnotation(Class<A> type) {
    if (type.getName().startsWith("java.")) throw Running.refusal("asking for @" + type.getName() + " is not supported");
    int index = types.indexOf(type);
    return index < 0 ? Optional.empty() : Optional.of(type.cast(annotations.get(index)));
  }

  @Override
  public String toString() {
    throw Running.refusal("the text of a reflected method or parameter is not supported");
  }
}
