package org.junit.jupiter.params;

import org.junit.jupiter.api.TestTemplate;

@TestTemplate
public @interface ParameterizedTest {
  String DISPLAY_NAME_PLACEHOLDER = "{displayName}";
  String INDEX_PLACEHOLDER = "{index}";
  String ARGUMENTS_PLACEHOLDER = "{arguments}";
  String ARGUMENTS_WITH_NAMES_PLACEHOLDER = "{argumentsWithNames}";
  String ARGUMENT_SET_NAME_PLACEHOLDER = "{argumentSetName}";
  String DEFAULT_DISPLAY_NAME = "[{index}] {argumentSetNameOrArgumentsWithNames}";

  String name() default "{default_display_name}";
  boolean allowZeroInvocations() default false;
}
