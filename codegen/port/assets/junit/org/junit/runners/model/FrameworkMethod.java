package org.junit.runners.model;

import java.lang.annotation.Annotation;
import org.junit.internal.engine.Method;

public class FrameworkMethod {
  private final Method method;

  public FrameworkMethod(Method method) {
    this.method = method;
  }

  public String getName() { return method.getName(); }
  public Method getMethod() { return method; }
  public <A extends Annotation> A getAnnotation(Class<A> type) { return method.getAnnotation(type); }
  public Object invokeExplosively(Object target, Object... arguments) throws Throwable {
    method.callOn(target, arguments);
    return null;
  }
}
