package org.junit.jupiter.api;

import java.lang.annotation.Inherited;

@Inherited
public @interface TestClassOrder {
  Class<? extends ClassOrderer> value();
}
