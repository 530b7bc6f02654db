package org.junit.jupiter.params.provider;

import java.lang.annotation.Inherited;

@Inherited
public @interface MethodSource {
  String[] value() default "";
}
