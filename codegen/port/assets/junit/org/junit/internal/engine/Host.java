package org.junit.internal.engine;

/** What Java cannot do for itself. test/junit/host.ts implements it. */
public interface Host {
  /** What the action throws, or null. Unlike `catch`, this also takes the error of unconverted code. */
  Throwable failureOf(Action action);

  /** False if the action had to be stopped. */
  boolean endsWithin(double milliseconds, Action action);

  /** Whether the action ends normally. If it reaches unconverted code, no test fails for that. */
  boolean succeeds(Action action);

  /** Fails the running test for something that is not supported, whatever the test catches. */
  void refuse(String cause);

  /** One of JUnit's configuration parameters, or null. */
  String parameter(String key);

  /** The name of a constant of JUnit's `OS`. */
  String operatingSystem();

  /** The only element of each array, in the form in which TypeScript passes it. */
  Object[] unwrap(Object[] cells);
}
