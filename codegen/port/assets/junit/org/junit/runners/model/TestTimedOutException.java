package org.junit.runners.model;

import java.util.Locale;
import java.util.concurrent.TimeUnit;

public class TestTimedOutException extends Exception {
  private final long timeout;
  private final TimeUnit unit;

  public TestTimedOutException(long timeout, TimeUnit unit) {
    super("test timed out after " + timeout + " " + unit.name().toLowerCase(Locale.ROOT));
    this.timeout = timeout;
    this.unit = unit;
  }

  public long getTimeout() { return timeout; }
  public TimeUnit getTimeUnit() { return unit; }
}
