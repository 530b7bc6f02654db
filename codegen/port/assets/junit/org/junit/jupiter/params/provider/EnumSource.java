package org.junit.jupiter.params.provider;

import java.lang.annotation.Inherited;

@Inherited
public @interface EnumSource {
  enum Mode { INCLUDE, EXCLUDE, MATCH_ALL, MATCH_ANY, MATCH_NONE }

  /** `Mode` stands for the type of the first parameter. */
  Class<? extends Enum<?>> value() default Mode.class;
  String[] names() default {};
  String from() default "";
  String to() default "";
  Mode mode() default Mode.INCLUDE;
}
