package org.junit.jupiter.api.condition;

public @interface DisabledIfSystemProperty {
  String named();
  String matches();
  String disabledReason() default "";
}
