package org.junit.runners;

import java.lang.annotation.Inherited;

public class Suite {
  @Inherited
  public @interface SuiteClasses {
    Class<?>[] value();
  }
}
