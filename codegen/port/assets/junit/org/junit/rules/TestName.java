package org.junit.rules;

import org.junit.runner.Description;
import org.junit.runners.model.Statement;

public class TestName implements TestRule {
  private String name;

  @Override
  public Statement apply(Statement base, Description description) {
    name = description.getMethodName();
    return base;
  }

  public String getMethodName() {
    return name;
  }
}
