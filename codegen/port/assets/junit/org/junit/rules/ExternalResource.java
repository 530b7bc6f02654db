package org.junit.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.internal.engine.Running;
import org.junit.runner.Description;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

public abstract class ExternalResource implements TestRule {
  @Override
  public Statement apply(Statement base, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        before();
        List<Throwable> failures = new ArrayList<>();
        failures.add(Running.host.failureOf(base::evaluate));
        failures.add(Running.host.failureOf(() -> after()));
        failures.removeIf(Objects::isNull);
        MultipleFailureException.assertEmpty(failures);
      }
    };
  }

  protected void before() throws Throwable {}

  protected void after() {}
}
