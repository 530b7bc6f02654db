package org.junit;

public @interface ClassRule {
  int order() default Rule.DEFAULT_ORDER;
}
