package org.junit.jupiter.params.converter;

public @interface ConvertWith {
  Class<? extends ArgumentConverter> value();
}
