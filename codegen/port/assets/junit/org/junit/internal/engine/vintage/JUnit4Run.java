package org.junit.internal.engine.vintage;

import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.internal.AssumptionViolatedException;
import org.junit.internal.engine.Action;
import org.junit.internal.engine.Method;
import org.junit.internal.engine.Report;
import org.junit.internal.engine.Running;
import org.junit.rules.Timeout;
import org.junit.runner.Description;
import org.junit.runners.model.MultipleFailureException;
import org.junit.runners.model.Statement;

/** JUnit 4's default runner, `Parameterized` and `Suite`. */
final class JUnit4Run {
  private static final Object[] NO_ARGUMENTS = {};

  private final VintageClass owner;

  JUnit4Run(VintageClass owner) {
    this.owner = owner;
  }

  Action plan(Report report, List<VintageClass> enclosing) throws Throwable {
    List<Runnable> children = new ArrayList<>();
    if (owner.members != null) for (Class<?> member : owner.members) children.add(VintageClass.of(member).plan(report, enclosing));
    else if (owner.rows != null) planRows(report, children);
    else planTests(report, NO_ARGUMENTS, "", children);
    Statement all = statement(() -> children.forEach(Runnable::run));
    boolean isAllIgnored = owner.members == null && owner.rows == null && owner.tests.stream().allMatch(test -> test.isIgnored);
    return () -> skipping(report, () -> {
      (isAllIgnored || children.isEmpty() ? all : withClassRules(surround(all, owner.beforeClass, owner.afterClass, null, NO_ARGUMENTS))).evaluate();
    });
  }

  private Statement withClassRules(Statement inner) throws Throwable {
    Description description = new Description(owner.type, owner.type.getName(), null, owner);
    for (VintageClass.RuleSource rule : owner.classRules) inner = rule.of(null).apply(inner, description);
    return inner;
  }

  private void planRows(Report report, List<Runnable> children) throws Throwable {
    List<Object[]> rows = new ArrayList<>();
    Throwable failure = Running.host.failureOf(() -> {
      Object source = owner.rows.callOn(null);
      if (!(source instanceof Iterable<?> || source instanceof Object[])) throw new Exception("@Parameters must return an Iterable of arrays.");
      Running.elementsOf(source).forEachRemaining(row -> rows.add(row instanceof Object[] values ? values : new Object[] {row}));
    });
    if (failure != null) {
      planTests(report, NO_ARGUMENTS, "", children);
      throw failure;
    }
    for (int index = 0; index < rows.size(); index++) {
      Object[] row = rows.get(index);
      String pattern = owner.rowPattern.replace("{index}", Integer.toString(index));
      String suffix = "[" + (pattern.matches("\\d+") ? pattern : Running.textOf(() -> MessageFormat.format(pattern, row), pattern)) + "]";
      Report group = report.addGroup(suffix);
      List<Runnable> tests = new ArrayList<>();
      planTests(group, row, suffix, tests);
      Statement all = surround(statement(() -> tests.forEach(Runnable::run)), owner.beforeRow, owner.afterRow, null, row);
      children.add(() -> group.run(() -> skipping(group, all::evaluate)));
    }
  }

  private void planTests(Report parent, Object[] row, String suffix, List<Runnable> children) {
    for (VintageMethod test : owner.tests) {
      String name = test.getName() + suffix;
      Report report = parent.addTest(name);
      if (test.isIgnored) report.skip();
      else children.add(() -> report.run(() -> skipping(report, () -> run(test, row, name))));
    }
  }

  private void run(VintageMethod test, Object[] row, String name) throws Throwable {
    Object instance = create(row);
    Statement whole = statement(() -> expecting(test, instance));
    if (test.limit > 0) whole = Timeout.millis((long) test.limit).apply(whole, null);
    whole = surround(whole, owner.before, owner.after, instance, NO_ARGUMENTS);
    Description description = new Description(owner.type, owner.type.getName(), name, test);
    for (VintageClass.Wrapper rule : owner.rules) whole = rule.around(whole, test, description, instance);
    whole.evaluate();
  }

  private Object create(Object[] row) throws Throwable {
    if (owner.fields.isEmpty()) return owner.constructor.callOn(null, row);
    if (owner.fields.size() != row.length) throw new Exception("Wrong number of parameters and @Parameter fields.");
    Object instance = owner.constructor.callOn(null);
    for (int index = 0; index < row.length; index++) owner.fields.get(index).callOn(instance, new Object[] {row[index]});
    return instance;
  }

  private static void expecting(VintageMethod test, Object instance) throws Throwable {
    Class<?> expected = test.expected;
    try {
      test.callOn(instance);
    } catch (Throwable thrown) {
      if (expected != null && expected.isInstance(thrown)) return;
      if (expected == null || thrown instanceof AssumptionViolatedException) throw thrown;
      throw new Exception("Unexpected exception, expected<" + expected.getName() + "> but was<" + thrown.getClass().getName() + ">", thrown);
    }
    if (expected != null) throw new AssertionError("Expected exception: " + expected.getName());
  }

  /** Every step after runs, whatever has failed. A step that has parameters is given the row. */
  private static Statement surround(Statement inner, List<Method> before, List<Method> after, Object target, Object[] row) {
    return statement(() -> {
      List<Throwable> failures = new ArrayList<>();
      failures.add(Running.host.failureOf(() -> {
        for (Method step : before) step.callOn(target, step.getParameterCount() == 0 ? NO_ARGUMENTS : row);
        inner.evaluate();
      }));
      for (Method step : after) failures.add(Running.host.failureOf(() -> step.callOn(target, step.getParameterCount() == 0 ? NO_ARGUMENTS : row)));
      failures.removeIf(Objects::isNull);
      MultipleFailureException.assertEmpty(failures);
    });
  }

  private static void skipping(Report report, Action action) throws Throwable {
    try {
      action.run();
    } catch (AssumptionViolatedException violated) {
      report.skip();
    }
  }

  private static Statement statement(Action action) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        action.run();
      }
    };
  }
}
