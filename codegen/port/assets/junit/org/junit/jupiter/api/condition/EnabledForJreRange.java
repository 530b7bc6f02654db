package org.junit.jupiter.api.condition;

public @interface EnabledForJreRange {
  JRE min() default JRE.JAVA_8;
  JRE max() default JRE.OTHER;
  int minVersion() default -1;
  int maxVersion() default -1;
  String disabledReason() default "";
}
