package org.junit.jupiter.api.parallel;

public @interface Execution {
  ExecutionMode value();
  String reason() default "";
}
