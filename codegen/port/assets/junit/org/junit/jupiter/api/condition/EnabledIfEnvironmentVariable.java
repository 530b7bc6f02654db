package org.junit.jupiter.api.condition;

public @interface EnabledIfEnvironmentVariable {
  String named();
  String matches();
  String disabledReason() default "";
}
