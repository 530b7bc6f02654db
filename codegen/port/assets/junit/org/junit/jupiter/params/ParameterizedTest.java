package org.junit.jupiter.params;

public @interface ParameterizedTest {
  String DISPLAY_NAME_PLACEHOLDER = "{displayName}";
  String INDEX_PLACEHOLDER = "{index}";
  String ARGUMENTS_PLACEHOLDER = "{arguments}";
  String name() default "[{index}] {arguments}";
}
