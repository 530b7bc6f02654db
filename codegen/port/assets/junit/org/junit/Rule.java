package org.junit;

public @interface Rule {
  int DEFAULT_ORDER = -1;

  int order() default DEFAULT_ORDER;
}
