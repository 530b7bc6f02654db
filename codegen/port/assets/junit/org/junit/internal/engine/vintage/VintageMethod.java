package org.junit.internal.engine.vintage;

import org.junit.internal.engine.Method;

/** A test of JUnit 3 or 4. */
public final class VintageMethod extends Method {
  Class<?> expected;
  double limit;
  boolean isIgnored;

  VintageMethod(String name, Body body) {
    super(name, body);
  }

  public VintageMethod expects(Class<?> type) { expected = type; return this; }
  public VintageMethod timeout(double milliseconds) { limit = milliseconds; return this; }
  public VintageMethod disabled() { isIgnored = true; return this; }
}
