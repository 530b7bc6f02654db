package junit.textui;

import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import org.junit.internal.engine.Running;

/** Old tests call it from their `main`, which no build runs. */
public class TestRunner {
  public static void main(String[] args) { throw refusal(); }
  public static void run(Class<? extends TestCase> type) { throw refusal(); }
  public static TestResult run(Test test) { throw refusal(); }

  private static Error refusal() {
    return Running.refusal("junit.textui.TestRunner is not supported");
  }
}
