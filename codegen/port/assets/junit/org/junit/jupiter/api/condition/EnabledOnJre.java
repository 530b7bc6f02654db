package org.junit.jupiter.api.condition;

public @interface EnabledOnJre {
  JRE[] value() default {};
  int[] versions() default {};
  String disabledReason() default "";
}
