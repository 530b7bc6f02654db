package org.junit.internal.engine.jupiter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.internal.engine.Action;
import org.junit.internal.engine.Report;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestInstancePreDestroyCallback;
import org.opentest4j.TestAbortedException;

/** Runs a class: its callbacks, its tests, and then its nested classes. */
final class ClassRun {
  private final JupiterClass owner;
  private final Report report;
  private final List<Consumer<Context>> children;

  ClassRun(JupiterClass owner, Report parent) {
    this.owner = owner;
    this.report = parent.addGroup(owner.customName != null ? owner.customName : owner.type.getSimpleName());
    this.children = owner.pattern == null ? plan(report) : null;
  }

  private List<Consumer<Context>> plan(Report group) {
    List<Consumer<Context>> planned = new ArrayList<>();
    for (JupiterMethod test : owner.tests) planned.add(new MethodRun(test, test.planIn(group))::run);
    for (JupiterClass nested : owner.nestedClasses) planned.add(new ClassRun(nested, group)::run);
    return planned;
  }

  void run(Context parent) {
    report.run(() -> {
      Context context = new Context(parent, owner, null, owner.displayName());
      int[] invocations = {0};
      context.attempt(() -> {
        context.registerDeclared();
        for (Node.ExtensionSource source : owner.staticExtensions) context.register(source.of(null));
        if (context.reasonToSkip() != null) throw new TestAbortedException();
        if (owner.isInstanceShared) context.instances = Instances.create(context, context);
        surround(context, () -> {
          if (children != null) children.forEach(child -> child.accept(context));
          else Rows.forEach(owner, context, row -> invoke(context, row, invocations));
        });
      });
      context.attempt(context::close);
      // Where there are no rows to show, the methods stand for them.
      if (children == null && invocations[0] == 0 && context.failure != null) plan(report);
      context.finish(report);
    });
  }

  private void surround(Context context, Action tests) {
    context.attempt(() -> Instances.giveFolders(owner.staticFolders, null, context));
    context.callBefore(BeforeAllCallback.class, callback -> callback.beforeAll(context));
    if (context.failure == null) {
      for (JupiterMethod step : owner.beforeClass) {
        if (context.failure == null) Calls.step(step, context.instance(), context, InvocationInterceptor::interceptBeforeAllMethod, LifecycleMethodExecutionExceptionHandler::handleBeforeAllMethodExecutionException);
      }
      if (context.failure == null) context.attempt(tests);
      for (JupiterMethod step : owner.afterClass) {
        Calls.step(step, context.instance(), context, InvocationInterceptor::interceptAfterAllMethod, LifecycleMethodExecutionExceptionHandler::handleAfterAllMethodExecutionException);
      }
    }
    context.callAfter(AfterAllCallback.class, callback -> callback.afterAll(context));
    if (context.instances != null) context.callAfter(TestInstancePreDestroyCallback.class, callback -> callback.preDestroyTestInstance(context));
  }

  /** One invocation of a parameterised class. */
  private void invoke(Context parent, Row row, int[] invocations) {
    invocations[0]++;
    Context context = new Context(parent, owner, null, row.name);
    context.row = row;
    context.instances = parent.instances;
    Report group = report.addGroup(row.name);
    List<Consumer<Context>> planned = plan(group);
    group.run(() -> {
      context.attempt(() -> {
        if (context.instances != null) Instances.inject(context.instance(), context);
        planned.forEach(child -> child.accept(context));
      });
      context.attempt(context::close);
      context.attempt(row::close);
      context.finish(group);
    });
  }
}
