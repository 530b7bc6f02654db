package org.junit.jupiter.api.condition;

public @interface EnabledIf {
  String value();
  String disabledReason() default "";
}
