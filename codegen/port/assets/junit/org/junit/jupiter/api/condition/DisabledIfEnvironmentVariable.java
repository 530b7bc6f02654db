package org.junit.jupiter.api.condition;

public @interface DisabledIfEnvironmentVariable {
  String named();
  String matches();
  String disabledReason() default "";
}
