package org.junit.jupiter.api.condition;

public @interface DisabledOnJre {
  JRE[] value() default {};
  int[] versions() default {};
  String disabledReason() default "";
}
