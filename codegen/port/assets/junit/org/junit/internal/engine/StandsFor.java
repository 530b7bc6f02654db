package org.junit.internal.engine;

/** Names the class that JUnit has in this one's place. Code that needs more than this one has is told that it is missing. */
public @interface StandsFor {
  String value();
}
