package org.junit.runner;

import java.lang.annotation.Annotation;
import org.junit.internal.engine.Element;
import org.junit.internal.engine.vintage.VintageClass;

public class Description {
  public static final Description EMPTY = createSuiteDescription("No Tests");

  private final Class<?> type;
  private final String className;
  private final String methodName;
  private final Element element;

  public Description(Class<?> type, String className, String methodName, Element element) {
    this.type = type;
    this.className = className;
    this.methodName = methodName;
    this.element = element;
  }

  public static Description createSuiteDescription(String name) { return new Description(null, name, null, new Element()); }
  public static Description createTestDescription(Class<?> type, String name) { return new Description(type, type.getName(), name, new Element()); }

  public Class<?> getTestClass() { return type; }
  public String getClassName() { return className; }
  public String getMethodName() { return methodName; }
  public String getDisplayName() { return methodName == null ? className : methodName + "(" + className + ")"; }
  public boolean isSuite() { return methodName == null && element instanceof VintageClass; }
  public boolean isTest() { return !isSuite(); }
  public <A extends Annotation> A getAnnotation(Class<A> annotation) { return element.getAnnotation(annotation); }

  @Override
  public boolean equals(Object other) {
    return other instanceof Description that && getDisplayName().equals(that.getDisplayName());
  }

  @Override
  public int hashCode() {
    return getDisplayName().hashCode();
  }

  @Override
  public String toString() {
    return getDisplayName();
  }
}
