package org.junit.jupiter.params.provider;

import java.util.Objects;

public interface Arguments {
  Object[] get();

  static Arguments of(Object... arguments) {
    Objects.requireNonNull(arguments, "argument array must not be null");
    return () -> arguments;
  }

  static Arguments arguments(Object... arguments) {
    return of(arguments);
  }

  static ArgumentSet argumentSet(String name, Object... arguments) {
    return new ArgumentSet(name, arguments);
  }

  final class ArgumentSet implements Arguments {
    private final String name;
    private final Object[] values;

    private ArgumentSet(String name, Object[] values) {
      this.name = name;
      this.values = values;
    }

    public String getName() { return name; }
    @Override public Object[] get() { return values; }
  }
}
