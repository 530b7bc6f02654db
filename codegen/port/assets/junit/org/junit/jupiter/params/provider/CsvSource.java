package org.junit.jupiter.params.provider;

public @interface CsvSource {
  String[] value() default {};
  String textBlock() default "";
  char quoteCharacter() default '\'';
  char delimiter() default '\0';
  String delimiterString() default "";
  String emptyValue() default "";
  String[] nullValues() default {};
  boolean ignoreLeadingAndTrailingWhitespace() default true;
}
