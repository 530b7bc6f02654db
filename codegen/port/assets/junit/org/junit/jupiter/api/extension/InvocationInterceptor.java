package org.junit.jupiter.api.extension;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;

public interface InvocationInterceptor extends Extension {
  interface Invocation<T> {
    T proceed() throws Throwable;

    default void skip() {}
  }

  default <T> T interceptTestClassConstructor(Invocation<T> invocation, ReflectiveInvocationContext<Constructor<T>> call, ExtensionContext context) throws Throwable { return invocation.proceed(); }
  default <T> T interceptTestFactoryMethod(Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) throws Throwable { return invocation.proceed(); }
  default void interceptBeforeAllMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) throws Throwable { invocation.proceed(); }
  default void interceptBeforeEachMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) throws Throwable { invocation.proceed(); }
  default void interceptTestMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) throws Throwable { invocation.proceed(); }
  default void interceptTestTemplateMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) throws Throwable { invocation.proceed(); }
  default void interceptAfterEachMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) throws Throwable { invocation.proceed(); }
  default void interceptAfterAllMethod(Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) throws Throwable { invocation.proceed(); }
  default void interceptDynamicTest(Invocation<Void> invocation, ExtensionContext context) throws Throwable { invocation.proceed(); }
  default void interceptDynamicTest(Invocation<Void> invocation, DynamicTestInvocationContext call, ExtensionContext context) throws Throwable { interceptDynamicTest(invocation, context); }
}
