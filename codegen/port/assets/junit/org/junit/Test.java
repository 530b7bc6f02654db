package org.junit;

import org.junit.internal.engine.Engine;
import org.junit.internal.engine.vintage.VintageClass;

@Engine(VintageClass.class)
public @interface Test {
  class None extends Throwable {
    private None() {}
  }

  Class<? extends Throwable> expected() default None.class;
  long timeout() default 0;
}
