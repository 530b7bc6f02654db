package org.junit;

public @interface Test {
  Class<? extends Throwable> expected() default Throwable.class;
  long timeout() default 0;
}
