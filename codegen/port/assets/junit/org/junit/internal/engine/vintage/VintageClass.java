package org.junit.internal.engine.vintage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.internal.engine.Action;
import org.junit.internal.engine.Element;
import org.junit.internal.engine.Host;
import org.junit.internal.engine.Method;
import org.junit.internal.engine.Report;
import org.junit.internal.engine.Running;
import org.junit.rules.MethodRule;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.Statement;

/** A test class of JUnit 3 or 4, as the Jest file describes it. Everything is added in the order in which it runs. */
public final class VintageClass extends Element {
  public interface RuleSource {
    TestRule of(Object instance) throws Throwable;
  }

  public interface MethodRuleSource {
    MethodRule of(Object instance) throws Throwable;
  }

  interface Wrapper {
    Statement around(Statement base, Method method, Description description, Object instance) throws Throwable;
  }

  private static final Map<Class<?>, VintageClass> DESCRIBED = new HashMap<>();

  final Class<?> type;
  final List<VintageMethod> tests = new ArrayList<>();
  final List<Method> beforeClass = new ArrayList<>();
  final List<Method> afterClass = new ArrayList<>();
  final List<Method> beforeRow = new ArrayList<>();
  final List<Method> afterRow = new ArrayList<>();
  final List<Method> before = new ArrayList<>();
  final List<Method> after = new ArrayList<>();
  final List<Method> fields = new ArrayList<>();
  /** The innermost comes first. */
  final List<Wrapper> rules = new ArrayList<>();
  final List<RuleSource> classRules = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  private final Map<String, Method> callables = new HashMap<>();
  Method constructor;
  Method rows;
  String rowPattern;
  Class<?>[] members;
  private Method suite;
  private boolean isTestCase;
  private boolean isIgnored;

  public VintageClass(Class<?> type) {
    this.type = type;
    DESCRIBED.put(type, this);
  }

  public Method create(Method.Body body) { return constructor = new Method("new", body); }
  public Method beforeAll(String name, Method.Body body) { return add(beforeClass, name, body); }
  public Method afterAll(String name, Method.Body body) { return add(afterClass, name, body); }
  public Method beforeParam(String name, Method.Body body) { return add(beforeRow, name, body); }
  public Method afterParam(String name, Method.Body body) { return add(afterRow, name, body); }
  public Method beforeEach(String name, Method.Body body) { return add(before, name, body); }
  public Method afterEach(String name, Method.Body body) { return add(after, name, body); }
  public Method field(String name, Method.Body body) { return add(fields, name, body); }
  public void rule(RuleSource source) { rules.add((base, method, description, it) -> source.of(it).apply(base, description)); }
  public void methodRule(MethodRuleSource source) { rules.add((base, method, description, it) -> source.of(it).apply(base, new FrameworkMethod(method), it)); }
  public void classRule(RuleSource source) { classRules.add(source); }
  public void suiteMethod(Method.Body body) { suite = new Method("suite", body); }
  public void suiteOf(Class<?>[] classes) { members = classes; }
  public void testCase() { isTestCase = true; }
  public void warning(String text) { warnings.add(text); }
  public void disabled() { isIgnored = true; }

  /** A method that is no test, but that a `TestCase` may be named after. */
  public void callable(String name, Method.Body body) { callables.put(name, new Method(name, body)); }

  public void parameters(String pattern, Method.Body body) {
    rowPattern = pattern;
    rows = new Method("parameters", body);
  }

  public VintageMethod test(String name, Method.Body body) {
    VintageMethod test = new VintageMethod(name, body);
    tests.add(test);
    callables.put(name, test);
    return test;
  }

  public void start(Host host, Report file) {
    Running.host = host;
    plan(file, new ArrayList<>()).run();
  }

  public static VintageClass of(Class<?> type) {
    VintageClass found = DESCRIBED.get(type);
    if (found == null) throw Running.refusal("running " + type.getName() + " from here needs reflection");
    return found;
  }

  /** What `TestCase.runTest` does. */
  public static void call(TestCase test, String name) throws Throwable {
    Class<?> type = test.getClass();
    while (type.isAnonymousClass()) type = type.getSuperclass();
    Method method = of(type).callables.get(name);
    if (method == null) throw new junit.framework.AssertionFailedError("Method \"" + name + "\" not found");
    method.callOn(test);
  }

  /** What `new TestSuite(type)` holds. */
  public void addTestsTo(TestSuite suite) {
    for (VintageMethod test : tests) suite.addTest(createTest(test.getName()));
    for (String text : warnings) suite.addTest(TestSuite.warning(text));
  }

  /** If the constructor fails, the test calls it again, so that the failure is that test's alone. */
  public junit.framework.Test createTest(String name) {
    TestCase[] made = new TestCase[1];
    Action creation = () -> {
      boolean takesName = constructor.getParameterCount() == 1;
      made[0] = (TestCase) (takesName ? constructor.callOn(null, name) : constructor.callOn(null));
      if (!takesName) made[0].setName(name);
    };
    if (Running.host.succeeds(creation)) return made[0];
    return new TestCase(name) {
      @Override
      protected void runTest() throws Throwable {
        creation.run();
        fail("Exception in constructor: " + name);
      }
    };
  }

  /** Adds the tests to the report, and gives what runs them. As in JUnit, all suites and rows are made first. */
  Runnable plan(Report parent, List<VintageClass> enclosing) {
    Report report = parent.addGroup(type.getSimpleName());
    if (isIgnored) {
      for (VintageMethod test : tests) report.addTest(test.getName());
      return report::skip;
    }
    Action[] planned = new Action[1];
    report.run(() -> {
      if (enclosing.contains(this)) throw new IllegalArgumentException("class '" + type.getName() + "' contains itself as a SuiteClass");
      List<VintageClass> path = new ArrayList<>(enclosing);
      path.add(this);
      if (suite != null) planned[0] = new JUnit3Run(report, path).plan((junit.framework.Test) suite.callOn(null));
      else if (isTestCase) planned[0] = new JUnit3Run(report, path).plan(new TestSuite(type));
      else planned[0] = new JUnit4Run(this).plan(report, path);
    });
    return () -> {
      if (planned[0] != null) report.run(planned[0]);
    };
  }

  private static Method add(List<Method> list, String name, Method.Body body) {
    list.add(new Method(name, body));
    return list.get(list.size() - 1);
  }
}
