package org.junit.platform.commons.support;

import java.lang.annotation.Annotation;
import java.util.Optional;
import org.junit.internal.engine.Element;

public final class AnnotationSupport {
  private AnnotationSupport() {}

  public static boolean isAnnotated(Element element, Class<? extends Annotation> type) { return findAnnotation(element, type).isPresent(); }
  public static boolean isAnnotated(Optional<? extends Element> element, Class<? extends Annotation> type) { return findAnnotation(element, type).isPresent(); }
  public static <A extends Annotation> Optional<A> findAnnotation(Element element, Class<A> type) { return element == null ? Optional.empty() : element.findAnnotation(type); }
  public static <A extends Annotation> Optional<A> findAnnotation(Optional<? extends Element> element, Class<A> type) { return element.isPresent() ? element.get().findAnnotation(type) : Optional.empty(); }
}
