package org.junit.jupiter.api.extension;

import java.lang.annotation.Inherited;

@Inherited
public @interface ExtendWith {
  Class<? extends Extension>[] value();
}
