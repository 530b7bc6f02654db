package org.junit.internal.engine;

/** Names the class that runs the tests with this annotation, so that it is converted when they are. */
public @interface Engine {
  Class<?> value();
}
