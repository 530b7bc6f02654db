package org.junit.jupiter.params.provider;

final class ArgumentList implements Arguments {
  private final Object[] values;

  ArgumentList(Object[] values) {
    this.values = values;
  }

  @Override
  public Object[] get() {
    return values;
  }
}
