package org.junit.jupiter.api.extension;

import java.lang.annotation.Inherited;

@Inherited
public @interface Extensions {
  ExtendWith[] value();
}
