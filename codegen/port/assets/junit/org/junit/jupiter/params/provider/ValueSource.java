package org.junit.jupiter.params.provider;

import java.lang.annotation.Inherited;

@Inherited
public @interface ValueSource {
  short[] shorts() default {};
  byte[] bytes() default {};
  int[] ints() default {};
  long[] longs() default {};
  float[] floats() default {};
  double[] doubles() default {};
  char[] chars() default {};
  boolean[] booleans() default {};
  String[] strings() default {};
  Class<?>[] classes() default {};
}
