package org.junit.jupiter.api;

import java.lang.annotation.Inherited;

@Inherited
public @interface TestMethodOrder {
  Class<? extends MethodOrderer> value();
}
