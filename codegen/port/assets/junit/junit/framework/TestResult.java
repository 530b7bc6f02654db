package junit.framework;

import org.junit.internal.engine.Running;

public class TestResult {
  private int runs;
  private int errors;
  private int failures;
  private boolean isStopped;

  public void startTest(Test test) { runs += test.countTestCases(); }
  public void endTest(Test test) {}
  public void addError(Test test, Throwable error) { errors++; }
  public void addFailure(Test test, AssertionFailedError failure) { failures++; }
  public int runCount() { return runs; }
  public int errorCount() { return errors; }
  public int failureCount() { return failures; }
  public boolean wasSuccessful() { return errors + failures == 0; }
  public boolean shouldStop() { return isStopped; }
  public void stop() { isStopped = true; }

  protected void run(TestCase test) {
    startTest(test);
    runProtected(test, test::runBare);
    endTest(test);
  }

  public void runProtected(Test test, Protectable action) {
    Throwable thrown = Running.host.failureOf(action::protect);
    if (thrown instanceof AssertionFailedError failure) addFailure(test, failure);
    else if (thrown != null) addError(test, thrown);
  }

  /** Not JUnit's: the engine's own result overrides it. */
  public void runAdapted(JUnit4TestAdapter adapter) {
    throw Running.refusal("running a JUnit4TestAdapter with a TestResult of one's own is not supported");
  }
}
