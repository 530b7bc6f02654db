package junit.framework;

import org.junit.internal.engine.Running;
import org.junit.internal.engine.vintage.VintageClass;

public abstract class TestCase extends Assert implements Test {
  private String name;

  public TestCase() {}

  public TestCase(String name) {
    this.name = name;
  }

  public String getName() { return name; }
  public void setName(String name) { this.name = name; }
  public int countTestCases() { return 1; }
  public void run(TestResult result) { result.run(this); }
  protected TestResult createResult() { return new TestResult(); }

  public TestResult run() {
    TestResult result = createResult();
    run(result);
    return result;
  }

  public void runBare() throws Throwable {
    setUp();
    Throwable failure = Running.host.failureOf(this::runTest);
    Throwable later = Running.host.failureOf(this::tearDown);
    if (failure != null || later != null) throw failure != null ? failure : later;
  }

  protected void runTest() throws Throwable {
    assertNotNull("TestCase.fName cannot be null", name);
    VintageClass.call(this, name);
  }

  protected void setUp() throws Exception {}

  protected void tearDown() throws Exception {}

  @Override
  public String toString() {
    return getName() + "(" + getClass().getName() + ")";
  }
}
