package org.junit.jupiter.api.function;

public interface ThrowingConsumer<T> {
  void accept(T value) throws Throwable;
}
