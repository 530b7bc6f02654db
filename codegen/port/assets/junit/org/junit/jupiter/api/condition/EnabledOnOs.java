package org.junit.jupiter.api.condition;

public @interface EnabledOnOs {
  OS[] value() default {};
  String[] architectures() default {};
  String disabledReason() default "";
}
