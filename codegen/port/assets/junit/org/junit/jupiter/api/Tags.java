package org.junit.jupiter.api;

import java.lang.annotation.Inherited;

@Inherited
public @interface Tags {
  Tag[] value();
}
