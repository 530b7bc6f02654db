package org.junit.jupiter.api.parallel;

public @interface Isolated {
  String value() default "";
}
