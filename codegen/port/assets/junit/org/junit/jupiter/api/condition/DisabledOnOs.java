package org.junit.jupiter.api.condition;

public @interface DisabledOnOs {
  OS[] value() default {};
  String[] architectures() default {};
  String disabledReason() default "";
}
