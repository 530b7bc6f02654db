package org.junit.internal.engine;

public interface Action {
  void run() throws Throwable;
}
