package junit.framework;

import org.junit.internal.engine.Running;

public class JUnit4TestAdapter implements Test {
  private final Class<?> type;

  public JUnit4TestAdapter(Class<?> type) {
    this.type = type;
  }

  public Class<?> getTestClass() { return type; }
  public void run(TestResult result) { result.runAdapted(this); }
  public int countTestCases() { throw Running.refusal("JUnit4TestAdapter.countTestCases() is not supported"); }

  @Override
  public String toString() {
    return type.getName();
  }
}
