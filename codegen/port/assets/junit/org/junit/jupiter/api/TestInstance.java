package org.junit.jupiter.api;

import java.lang.annotation.Inherited;

@Inherited
public @interface TestInstance {
  enum Lifecycle { PER_CLASS, PER_METHOD }

  Lifecycle value();
}
