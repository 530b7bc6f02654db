package org.junit.jupiter.params.provider;

import java.lang.annotation.Inherited;

@Inherited
public @interface ArgumentsSource {
  Class<? extends ArgumentsProvider> value();
}
