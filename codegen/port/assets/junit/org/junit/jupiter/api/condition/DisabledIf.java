package org.junit.jupiter.api.condition;

public @interface DisabledIf {
  String value();
  String disabledReason() default "";
}
