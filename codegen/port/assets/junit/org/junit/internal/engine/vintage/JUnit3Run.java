package org.junit.internal.engine.vintage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import junit.extensions.TestDecorator;
import junit.framework.JUnit4TestAdapter;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.internal.engine.Action;
import org.junit.internal.engine.Report;

/** Runs a tree of JUnit 3's tests, and reports what they tell their `TestResult`. */
final class JUnit3Run extends TestResult {
  /** A `Report` is no Java object, and would fail the cast that reading it from a collection may need. */
  private record Planned(Report report) {}

  private final Report root;
  private final List<VintageClass> enclosing;
  /** A test may stand in a suite more than once. */
  private final Map<Test, Deque<Planned>> reports = new IdentityHashMap<>();
  private final Map<Test, Deque<Runnable>> adapted = new IdentityHashMap<>();
  /** For the tests that have started, their first failure or null. */
  private final Map<Test, Throwable> running = new IdentityHashMap<>();

  JUnit3Run(Report root, List<VintageClass> enclosing) {
    this.root = root;
    this.enclosing = enclosing;
  }

  Action plan(Test test) {
    if (test instanceof TestSuite suite) addMembers(suite, root);
    else add(test, root);
    return () -> test.run(this);
  }

  private void addMembers(TestSuite suite, Report report) {
    for (int index = 0; index < suite.testCount(); index++) add(suite.testAt(index), report);
  }

  private void add(Test test, Report parent) {
    if (test instanceof JUnit4TestAdapter adapter) {
      adapted.computeIfAbsent(test, key -> new ArrayDeque<>()).add(VintageClass.of(adapter.getTestClass()).plan(parent, enclosing));
    } else if (test instanceof TestSuite suite) {
      addMembers(suite, parent.addGroup(suite.getName() == null ? "suite" : suite.getName()));
    } else if (test instanceof TestDecorator decorator) {
      Report report = parent.addGroup(titleOf(test));
      reports.computeIfAbsent(test, key -> new ArrayDeque<>()).add(new Planned(report));
      add(decorator.getTest(), report);
    } else {
      reports.computeIfAbsent(test, key -> new ArrayDeque<>()).add(new Planned(parent.addTest(titleOf(test))));
    }
  }

  private static String titleOf(Test test) {
    if (test instanceof TestCase named) return String.valueOf(named.getName());
    return test.getClass().isAnonymousClass() ? test.getClass().getName() : test.getClass().getSimpleName();
  }

  private Report reportOf(Test test) {
    Planned planned = reports.containsKey(test) ? reports.get(test).poll() : null;
    return planned != null ? planned.report() : root.addTest(titleOf(test));
  }

  @Override
  protected void run(TestCase test) {
    reportOf(test).run(test::runBare);
  }

  @Override
  public void runAdapted(JUnit4TestAdapter adapter) {
    Runnable planned = adapted.containsKey(adapter) ? adapted.get(adapter).poll() : null;
    (planned != null ? planned : VintageClass.of(adapter.getTestClass()).plan(root, enclosing)).run();
  }

  @Override
  public void startTest(Test test) {
    running.put(test, null);
  }

  @Override
  public void endTest(Test test) {
    end(test, running.remove(test));
  }

  @Override
  public void addError(Test test, Throwable failure) {
    if (running.containsKey(test)) running.putIfAbsent(test, failure);
    else end(test, failure);
  }

  @Override
  public void addFailure(Test test, junit.framework.AssertionFailedError failure) {
    addError(test, failure);
  }

  private void end(Test test, Throwable failure) {
    reportOf(test).run(() -> {
      if (failure != null) throw failure;
    });
  }
}
