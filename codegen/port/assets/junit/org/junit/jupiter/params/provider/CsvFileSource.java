package org.junit.jupiter.params.provider;

import java.lang.annotation.Inherited;

@Inherited
public @interface CsvFileSource {
  String[] resources() default {};
  String[] files() default {};
  String encoding() default "UTF-8";
  String lineSeparator() default "\n";
  int numLinesToSkip() default 0;
  boolean useHeadersInDisplayName() default false;
  char quoteCharacter() default '"';
  char delimiter() default '\0';
  String delimiterString() default "";
  char commentCharacter() default '#';
  String emptyValue() default "";
  String[] nullValues() default {};
  int maxCharsPerColumn() default 4096;
  boolean ignoreLeadingAndTrailingWhitespace() default true;
}
