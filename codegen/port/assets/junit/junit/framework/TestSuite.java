package junit.framework;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.junit.internal.engine.vintage.VintageClass;

public class TestSuite implements Test {
  private final List<Test> members = new ArrayList<>();
  private String name;

  public TestSuite() {}

  public TestSuite(String name) {
    this.name = name;
  }

  public TestSuite(Class<?> type) {
    this.name = type.getName();
    VintageClass.of(type).addTestsTo(this);
  }

  public TestSuite(Class<? extends TestCase> type, String name) {
    this(type);
    this.name = name;
  }

  public TestSuite(Class<?>... types) {
    for (Class<?> type : types) addTest(new TestSuite(type));
  }

  public TestSuite(Class<? extends TestCase>[] types, String name) {
    this(types);
    this.name = name;
  }

  public static Test createTest(Class<?> type, String name) {
    return VintageClass.of(type).createTest(name);
  }

  public static Test warning(String message) {
    return new TestCase("warning") {
      @Override
      protected void runTest() {
        fail(message);
      }
    };
  }

  public String getName() { return name; }
  public void setName(String name) { this.name = name; }
  public void addTest(Test test) { members.add(test); }
  public void addTestSuite(Class<? extends TestCase> type) { addTest(new TestSuite(type)); }
  public Test testAt(int index) { return members.get(index); }
  public int testCount() { return members.size(); }
  public Enumeration<Test> tests() { return Collections.enumeration(members); }
  public void runTest(Test test, TestResult result) { test.run(result); }

  public int countTestCases() {
    int count = 0;
    for (Test test : members) count += test.countTestCases();
    return count;
  }

  public void run(TestResult result) {
    for (Test test : members) if (!result.shouldStop()) runTest(test, result);
  }

  @Override
  public String toString() {
    return getName() != null ? getName() : super.toString();
  }
}
