package org.junit.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.junit.Assert;
import org.junit.function.ThrowingRunnable;
import org.junit.internal.AssumptionViolatedException;
import org.junit.runners.model.MultipleFailureException;

public class ErrorCollector extends Verifier {
  private final List<Throwable> errors = new ArrayList<>();

  public void addError(Throwable error) {
    errors.add(Objects.requireNonNull(error) instanceof AssumptionViolatedException ? new AssertionError(error.getMessage(), error) : error);
  }

  public <T> T checkSucceeds(Callable<T> action) {
    try {
      return action.call();
    } catch (Throwable thrown) {
      addError(thrown);
      return null;
    }
  }

  public void checkThrows(Class<? extends Throwable> type, ThrowingRunnable action) {
    try {
      Assert.assertThrows(type, action);
    } catch (AssertionError failure) {
      addError(failure);
    }
  }

  @Override
  protected void verify() throws Throwable {
    MultipleFailureException.assertEmpty(errors);
  }
}
