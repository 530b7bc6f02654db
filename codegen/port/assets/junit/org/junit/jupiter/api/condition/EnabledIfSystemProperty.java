package org.junit.jupiter.api.condition;

public @interface EnabledIfSystemProperty {
  String named();
  String matches();
  String disabledReason() default "";
}
