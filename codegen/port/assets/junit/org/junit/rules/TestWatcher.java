package org.junit.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.AssumptionViolatedException;
import org.junit.internal.engine.Running;
import org.junit.runner.Description;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

public abstract class TestWatcher implements TestRule {
  @Override
  public Statement apply(Statement base, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        List<Throwable> failures = new ArrayList<>();
        failures.add(Running.host.failureOf(() -> starting(description)));
        Throwable failure = Running.host.failureOf(base::evaluate);
        failures.add(failure);
        failures.add(Running.host.failureOf(() -> {
          if (failure == null) succeeded(description);
          else if (failure instanceof AssumptionViolatedException violated) skipped(violated, description);
          else if (failure instanceof org.junit.internal.AssumptionViolatedException violated) skipped(violated, description);
          else failed(failure, description);
        }));
        failures.add(Running.host.failureOf(() -> finished(description)));
        failures.removeIf(Objects::isNull);
        MultipleFailureException.assertEmpty(failures);
      }
    };
  }

  protected void starting(Description description) {}

  protected void succeeded(Description description) {}

  protected void failed(Throwable failure, Description description) {}

  protected void skipped(AssumptionViolatedException violated, Description description) {
    skipped((org.junit.internal.AssumptionViolatedException) violated, description);
  }

  protected void skipped(org.junit.internal.AssumptionViolatedException violated, Description description) {}

  protected void finished(Description description) {}
}
