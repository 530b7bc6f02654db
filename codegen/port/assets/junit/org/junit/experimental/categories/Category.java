package org.junit.experimental.categories;

import java.lang.annotation.Inherited;

@Inherited
public @interface Category {
  Class<?>[] value();
}
