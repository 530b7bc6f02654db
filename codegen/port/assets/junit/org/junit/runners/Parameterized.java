package org.junit.runners;

public class Parameterized {
  public @interface Parameters {
    String name() default "{index}";
  }

  public @interface Parameter {
    int value() default 0;
  }

  public @interface BeforeParam {}

  public @interface AfterParam {}
}
