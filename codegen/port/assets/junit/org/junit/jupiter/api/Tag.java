package org.junit.jupiter.api;

import java.lang.annotation.Inherited;

@Inherited
public @interface Tag {
  String value();
}
