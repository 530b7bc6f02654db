package org.junit.jupiter.params.provider;

import java.lang.annotation.Inherited;

@Inherited
public @interface CsvSource {
  String[] value() default {};
  String textBlock() default "";
  boolean useHeadersInDisplayName() default false;
  char quoteCharacter() default '\'';
  char delimiter() default '\0';
  String delimiterString() default "";
  char commentCharacter() default '#';
  String emptyValue() default "";
  String[] nullValues() default {};
  int maxCharsPerColumn() default 4096;
  boolean ignoreLeadingAndTrailingWhitespace() default true;
}
