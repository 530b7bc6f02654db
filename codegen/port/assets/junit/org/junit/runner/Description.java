package org.junit.runner;

public class Description {
  private final String className;
  private final String methodName;

  Description(String className, String methodName) {
    this.className = className;
    this.methodName = methodName;
  }

  public String getClassName() {
    return className;
  }

  public String getMethodName() {
    return methodName;
  }

  public String getDisplayName() {
    return methodName + "(" + className + ")";
  }
}
