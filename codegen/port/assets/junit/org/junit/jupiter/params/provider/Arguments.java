package org.junit.jupiter.params.provider;

public interface Arguments {
  Object[] get();

  static Arguments of(Object... arguments) {
    return new ArgumentList(arguments);
  }

  static Arguments arguments(Object... arguments) {
    return new ArgumentList(arguments);
  }
}
