package junit.extensions;

import junit.framework.Assert;
import junit.framework.Test;
import junit.framework.TestResult;

public class TestDecorator extends Assert implements Test {
  protected Test fTest;

  public TestDecorator(Test test) {
    fTest = test;
  }

  public Test getTest() { return fTest; }
  public int countTestCases() { return fTest.countTestCases(); }
  public void basicRun(TestResult result) { fTest.run(result); }
  public void run(TestResult result) { basicRun(result); }

  @Override
  public String toString() {
    return fTest.toString();
  }
}
