package org.junit.rules;

import java.util.concurrent.TimeUnit;
import org.junit.internal.engine.Running;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;
import org.junit.runners.model.TestTimedOutException;

public class Timeout implements TestRule {
  private final long limit;
  private final TimeUnit unit;

  public Timeout(int milliseconds) {
    this(milliseconds, TimeUnit.MILLISECONDS);
  }

  public Timeout(long limit, TimeUnit unit) {
    this.limit = limit;
    this.unit = unit;
  }

  public static Timeout millis(long limit) { return new Timeout(limit, TimeUnit.MILLISECONDS); }
  public static Timeout seconds(long limit) { return new Timeout(limit, TimeUnit.SECONDS); }

  @Override
  public Statement apply(Statement base, Description description) {
    return limit == 0 ? base : new Statement() {
      @Override
      public void evaluate() throws Throwable {
        if (!Running.host.endsWithin(unit.toNanos(limit) / 1e6, base::evaluate)) throw new TestTimedOutException(limit, unit);
      }
    };
  }
}
