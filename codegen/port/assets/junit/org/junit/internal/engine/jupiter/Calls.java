package org.junit.internal.engine.jupiter;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.internal.engine.Action;
import org.junit.internal.engine.Running;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.function.Executable;

/** Calls the code of a test class, through the interceptors and within its time. */
final class Calls {
  interface Interception {
    void call(InvocationInterceptor interceptor, Invocation<Void> rest, ReflectiveInvocationContext<java.lang.reflect.Method> call, ExtensionContext context) throws Throwable;
  }

  interface Handling {
    void call(LifecycleMethodExecutionExceptionHandler handler, ExtensionContext context, Throwable thrown) throws Throwable;
  }

  private interface Link<T> {
    T call(InvocationInterceptor interceptor, Invocation<T> rest) throws Throwable;
  }

  private Calls() {}

  static Object construct(Object outer, Object[] arguments, Context ofClass, Context registry) throws Throwable {
    Link<Object> link = (interceptor, rest) -> interceptor.interceptTestClassConstructor(rest, describe(ofClass, null, arguments), ofClass);
    return intercept(registry, 0, link, () -> ofClass.owner.constructor.callOn(outer, arguments));
  }

  static void step(JupiterMethod step, Object target, Context context, Interception interception, Handling handling) {
    context.attempt(() -> {
      Throwable thrown = Running.host.failureOf(() -> call(step, target, context, null, step.limit, interception));
      for (LifecycleMethodExecutionExceptionHandler handler : context.reversedExtensionsOf(LifecycleMethodExecutionExceptionHandler.class)) {
        Throwable unhandled = thrown;
        if (unhandled != null) thrown = Running.host.failureOf(() -> handling.call(handler, context, unhandled));
      }
      if (thrown != null) throw thrown;
    });
  }

  static void test(Context context) throws Throwable {
    JupiterMethod test = context.method;
    Interception interception = test.isTemplate || test.pattern != null ? InvocationInterceptor::interceptTestTemplateMethod : InvocationInterceptor::interceptTestMethod;
    handled(context, () -> call(test, context.instance(), context, context.row, limitOf(context), interception));
  }

  /** What the factory gives. If an extension has swallowed its failure, that is no test. */
  static Object factory(Context context) throws Throwable {
    Object[] nodes = {List.of()};
    handled(context, () -> {
      Object[] arguments = Resolution.argumentsOf(context.method, context.instance(), context, context, null);
      Link<Object> link = (interceptor, rest) -> interceptor.interceptTestFactoryMethod(rest, describe(context, context.instance(), arguments), context);
      within(limitOf(context), () -> nodes[0] = intercept(context, 0, link, () -> context.method.callOn(context.instance(), arguments)));
    });
    return nodes[0];
  }

  static void dynamic(Executable test, Context context) throws Throwable {
    Link<Void> link = (interceptor, rest) -> {
      interceptor.interceptDynamicTest(rest, () -> test, context);
      return null;
    };
    intercept(context, 0, link, () -> {
      test.execute();
      return null;
    });
  }

  private static void call(JupiterMethod method, Object target, Context context, Row row, double limit, Interception interception) throws Throwable {
    Object[] arguments = Resolution.argumentsOf(method, target, context, context, row);
    Link<Void> link = (interceptor, rest) -> {
      interception.call(interceptor, rest, describe(context, target, arguments), context);
      return null;
    };
    within(limit, () -> intercept(context, 0, link, () -> {
      method.callOn(target, arguments);
      return null;
    }));
  }

  private static void handled(Context context, Action action) throws Throwable {
    Throwable thrown = Running.host.failureOf(action);
    for (TestExecutionExceptionHandler handler : context.reversedExtensionsOf(TestExecutionExceptionHandler.class)) {
      Throwable unhandled = thrown;
      if (unhandled != null) thrown = Running.host.failureOf(() -> handler.handleTestExecutionException(context, unhandled));
    }
    if (thrown != null) throw thrown;
  }

  private static double limitOf(Context context) {
    double limit = context.method.limit;
    for (Context one = context; limit == 0 && one.owner != null; one = one.parent) limit = one.owner.limit;
    return limit;
  }

  private static void within(double limit, Action action) throws Throwable {
    if (limit == 0) action.run();
    else if (!Running.host.endsWithin(limit, action)) throw new org.junit.runners.model.TestTimedOutException((long) limit, java.util.concurrent.TimeUnit.MILLISECONDS);
  }

  private static <T> T intercept(Context context, int index, Link<T> link, Invocation<T> last) throws Throwable {
    List<InvocationInterceptor> interceptors = context.extensionsOf(InvocationInterceptor.class);
    if (index == interceptors.size()) return last.proceed();
    int[] uses = {0};
    T result = link.call(interceptors.get(index), new Invocation<T>() {
      @Override
      public T proceed() throws Throwable {
        skip();
        return intercept(context, index + 1, link, last);
      }

      @Override
      public void skip() {
        if (uses[0]++ > 0) throw new ExtensionConfigurationException("An InvocationInterceptor called the invocation more than once");
      }
    });
    if (uses[0] == 0) throw new ExtensionConfigurationException("An InvocationInterceptor never called the invocation");
    return result;
  }

  private static <T> ReflectiveInvocationContext<T> describe(Context context, Object target, Object[] arguments) {
    return new ReflectiveInvocationContext<T>() {
      @Override public Class<?> getTargetClass() { return target != null ? target.getClass() : context.owner.type; }
      @Override public List<Object> getArguments() { return Collections.unmodifiableList(Arrays.asList(arguments)); }
      @Override public Optional<Object> getTarget() { return Optional.ofNullable(target); }
    };
  }
}
