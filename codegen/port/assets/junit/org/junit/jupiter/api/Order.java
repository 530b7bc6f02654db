package org.junit.jupiter.api;

public @interface Order {
  int value();
}
