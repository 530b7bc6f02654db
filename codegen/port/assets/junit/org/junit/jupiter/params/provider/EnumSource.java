package org.junit.jupiter.params.provider;

public @interface EnumSource {
  enum Mode { INCLUDE, EXCLUDE, MATCH_ALL, MATCH_ANY, MATCH_NONE }
  Class<? extends Enum<?>> value() default Mode.class;
  String[] names() default {};
  Mode mode() default Mode.INCLUDE;
}
