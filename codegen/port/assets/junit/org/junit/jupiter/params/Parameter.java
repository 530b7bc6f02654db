package org.junit.jupiter.params;

public @interface Parameter {
  int value() default -1;
}
