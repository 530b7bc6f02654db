package org.junit.runners.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.internal.Unchecked;

public class MultipleFailureException extends Exception {
  private final List<Throwable> failures;

  public MultipleFailureException(List<Throwable> failures) {
    super("There were " + failures.size() + " errors:", failures.get(0));
    this.failures = new ArrayList<>(failures);
  }

  public static void assertEmpty(List<Throwable> failures) throws Exception {
    if (failures.size() > 1) throw new MultipleFailureException(failures);
    if (failures.size() == 1) throw Unchecked.rethrow(failures.get(0));
  }

  public List<Throwable> getFailures() {
    return Collections.unmodifiableList(failures);
  }

  @Override
  public String getMessage() {
    StringBuilder text = new StringBuilder(super.getMessage());
    for (Throwable failure : failures) text.append("\n  " + failure.getClass().getName() + "(" + failure.getMessage() + ")");
    return text.toString();
  }
}
