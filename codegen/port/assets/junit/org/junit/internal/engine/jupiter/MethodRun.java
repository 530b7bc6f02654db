package org.junit.internal.engine.jupiter;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.junit.internal.engine.Report;
import org.junit.internal.engine.Running;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.BeforeTestExecutionCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestInstancePreDestroyCallback;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.TestWatcher;
import org.opentest4j.TestAbortedException;

/** Runs a test, a factory of tests, or each invocation of a template. */
final class MethodRun {
  private final JupiterMethod method;
  private final Report report;

  MethodRun(JupiterMethod method, Report report) {
    this.method = method;
    this.report = report;
  }

  void run(Context parent) {
    Context context = new Context(parent, parent.owner, method, method.displayName());
    if (!method.isTemplate && method.pattern == null) {
      runOnce(context, report);
      return;
    }
    report.run(() -> {
      context.instances = parent.instances;
      context.attempt(() -> {
        context.registerDeclared();
        if (context.reasonToSkip() != null) throw new TestAbortedException();
        if (method.isTemplate) runTemplate(context);
        else if (method.repetitions > 0) repeat(context);
        else Rows.forEach(method, context, row -> invoke(context, row.name, invocation -> invocation.row = row));
      });
      context.attempt(context::close);
      context.finish(report);
    });
  }

  private void invoke(Context template, String name, Consumer<Context> prepare) {
    Context context = new Context(template, template.owner, method, name);
    prepare.accept(context);
    runOnce(context, report.addTest(name));
  }

  private void repeat(Context template) {
    for (int count = 1; count <= method.repetitions; count++) {
      int current = count;
      String name = method.pattern.trim()
          .replace("{displayName}", template.getDisplayName())
          .replace("{currentRepetition}", Integer.toString(current))
          .replace("{totalRepetitions}", Integer.toString(method.repetitions));
      invoke(template, name, invocation -> invocation.repetition = new RepetitionInfo() {
        @Override public int getCurrentRepetition() { return current; }
        @Override public int getTotalRepetitions() { return method.repetitions; }
      });
    }
  }

  private void runTemplate(Context template) {
    List<TestTemplateInvocationContextProvider> providers = template.extensionsOf(TestTemplateInvocationContextProvider.class);
    providers.removeIf(provider -> !provider.supportsTestTemplate(template));
    int[] count = {0};
    for (TestTemplateInvocationContextProvider provider : providers) {
      try (Stream<? extends TestTemplateInvocationContext> all = provider.provideTestTemplateInvocationContexts(template)) {
        all.forEach(one -> invoke(template, one.getDisplayName(++count[0]), invocation -> one.getAdditionalExtensions().forEach(invocation::register)));
      }
    }
    if (count[0] == 0) throw new ExtensionConfigurationException("No TestTemplateInvocationContextProvider gave an invocation");
  }

  private void runOnce(Context context, Report outcome) {
    outcome.run(() -> {
      List<Context> classes = context.classContexts();
      ConditionEvaluationResult[] skip = {null};
      context.attempt(() -> {
        context.registerDeclared();
        context.instances = Instances.create(classes.get(classes.size() - 1), context);
        skip[0] = context.reasonToSkip();
      });
      if (context.failure == null && skip[0] == null) surround(context, classes);
      if (context.instances != null && !context.owner.isInstanceShared) {
        context.callAfter(TestInstancePreDestroyCallback.class, callback -> callback.preDestroyTestInstance(context));
      }
      context.attempt(context::close);
      if (context.row != null) context.attempt(context.row::close);
      if (!method.isFactory) tellWatchers(context, skip[0]);
      if (skip[0] != null) outcome.skip();
      context.finish(outcome);
    });
  }

  private void surround(Context context, List<Context> classes) {
    context.attempt(() -> {
      for (int depth = 0; depth < classes.size(); depth++) Instances.giveFolders(classes.get(depth).owner.folders, context.instances.get(depth), context);
    });
    context.callBefore(BeforeEachCallback.class, callback -> callback.beforeEach(context));
    if (context.failure == null) {
      for (int depth = 0; depth < classes.size(); depth++) {
        for (JupiterMethod step : classes.get(depth).owner.before) {
          if (context.failure == null) Calls.step(step, context.instances.get(depth), context, InvocationInterceptor::interceptBeforeEachMethod, LifecycleMethodExecutionExceptionHandler::handleBeforeEachMethodExecutionException);
        }
      }
      if (context.failure == null) {
        context.callBefore(BeforeTestExecutionCallback.class, callback -> callback.beforeTestExecution(context));
        if (context.failure == null) context.attempt(() -> execute(context));
        context.callAfter(AfterTestExecutionCallback.class, callback -> callback.afterTestExecution(context));
      }
      for (int depth = classes.size() - 1; depth >= 0; depth--) {
        for (JupiterMethod step : classes.get(depth).owner.after) {
          Calls.step(step, context.instances.get(depth), context, InvocationInterceptor::interceptAfterEachMethod, LifecycleMethodExecutionExceptionHandler::handleAfterEachMethodExecutionException);
        }
      }
    }
    context.callAfter(AfterEachCallback.class, callback -> callback.afterEach(context));
  }

  private void execute(Context context) throws Throwable {
    if (method.isFactory) runDynamic(Calls.factory(context), context, report);
    else Calls.test(context);
  }

  private static void runDynamic(Object nodes, Context context, Report group) {
    Iterator<?> all = Running.elementsOf(nodes instanceof DynamicNode ? List.of(nodes) : nodes);
    if (all == null) throw new IllegalArgumentException("A @TestFactory must return a DynamicNode, or a stream, an iterable, an iterator or an array of them");
    try {
      while (all.hasNext()) {
        DynamicNode node = (DynamicNode) Objects.requireNonNull(all.next(), "a dynamic node is null");
        Context own = new Context(context, context.owner, context.method, node.getDisplayName());
        Report outcome = node instanceof DynamicTest ? group.addTest(node.getDisplayName()) : group.addGroup(node.getDisplayName());
        outcome.run(() -> {
          own.attempt(() -> {
            if (node instanceof DynamicTest test) Calls.dynamic(test.getExecutable(), own);
            else runDynamic(((DynamicContainer) node).getChildren(), own, outcome);
          });
          own.finish(outcome);
        });
      }
    } finally {
      if (nodes instanceof BaseStream<?, ?> stream) stream.close();
    }
  }

  /** What a watcher throws changes no outcome. */
  private static void tellWatchers(Context context, ConditionEvaluationResult skip) {
    for (TestWatcher watcher : skip != null ? context.extensionsOf(TestWatcher.class) : context.reversedExtensionsOf(TestWatcher.class)) {
      Running.host.failureOf(() -> {
        if (skip != null) watcher.testDisabled(context, skip.getReason());
        else if (context.failure == null) watcher.testSuccessful(context);
        else if (Context.isAbort(context.failure)) watcher.testAborted(context, context.failure);
        else watcher.testFailed(context, context.failure);
      });
    }
  }
}
