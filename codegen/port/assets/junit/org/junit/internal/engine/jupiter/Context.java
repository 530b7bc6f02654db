package org.junit.internal.engine.jupiter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.internal.engine.Action;
import org.junit.internal.engine.Element;
import org.junit.internal.engine.Method;
import org.junit.internal.engine.Report;
import org.junit.internal.engine.Running;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/** The state of a running class, method or invocation. */
final class Context implements ExtensionContext {
  interface Callback<E> {
    void call(E extension) throws Throwable;
  }

  final Context parent;
  final JupiterClass owner;
  /** Null for a class. */
  final JupiterMethod method;
  final List<Extension> extensions = new ArrayList<>();
  private final Set<Class<?>> declared = new HashSet<>();
  private final String displayName;
  private final Stores stores;
  /** From the outermost class to this one. Null until they are made. */
  List<Object> instances;
  /** The arguments of a parameterised invocation. */
  Row row;
  RepetitionInfo repetition;
  Throwable failure;

  Context(Context parent, JupiterClass owner, JupiterMethod method, String displayName) {
    this.parent = parent;
    this.owner = owner;
    this.method = method;
    this.displayName = displayName;
    this.stores = new Stores(parent == null ? null : parent.stores);
    if (parent == null) return;
    extensions.addAll(parent.extensions);
    declared.addAll(parent.declared);
  }

  static Context root() {
    return new Context(null, null, null, "JUnit Jupiter");
  }

  private Node node() {
    return method != null ? method : owner;
  }

  /** A class of extensions is instantiated once, however often it is named. */
  void registerDeclared() throws Throwable {
    for (Map.Entry<Class<?>, Node.ExtensionSource> entry : node().extensions.entrySet()) {
      if (declared.add(entry.getKey())) extensions.add(entry.getValue().of(null));
    }
  }

  void register(Extension extension) {
    extensions.add(Objects.requireNonNull(extension, "a field with @RegisterExtension is null"));
    declared.add(extension.getClass());
  }

  <E> List<E> extensionsOf(Class<E> type) {
    List<E> found = new ArrayList<>();
    for (Extension extension : extensions) if (type.isInstance(extension)) found.add(type.cast(extension));
    return found;
  }

  <E> List<E> reversedExtensionsOf(Class<E> type) {
    List<E> found = extensionsOf(type);
    Collections.reverse(found);
    return found;
  }

  /** Stops at the first failure. */
  <E> void callBefore(Class<E> type, Callback<E> callback) {
    for (E extension : extensionsOf(type)) if (failure == null) attempt(() -> callback.call(extension));
  }

  /** Calls all, the last first. */
  <E> void callAfter(Class<E> type, Callback<E> callback) {
    for (E extension : reversedExtensionsOf(type)) attempt(() -> callback.call(extension));
  }

  /** The first failure counts, but a failed assumption does not hide another. */
  void attempt(Action action) {
    Throwable thrown = Running.host.failureOf(action);
    if (thrown == null || thrown == failure) return;
    if (failure == null) {
      failure = thrown;
    } else if (isAbort(failure) && !isAbort(thrown)) {
      thrown.addSuppressed(failure);
      failure = thrown;
    } else {
      failure.addSuppressed(thrown);
    }
  }

  static boolean isAbort(Throwable thrown) {
    return thrown instanceof TestAbortedException || thrown instanceof org.junit.internal.AssumptionViolatedException;
  }

  /** Null if it is to run. */
  ConditionEvaluationResult reasonToSkip() throws Throwable {
    if (node().disabledReason != null) return ConditionEvaluationResult.disabled(node().disabledReason);
    for (Node.Condition condition : node().conditions) {
      if (!condition.holds(instance(), this)) return ConditionEvaluationResult.disabled("a condition does not hold");
    }
    for (ExecutionCondition condition : extensionsOf(ExecutionCondition.class)) {
      ConditionEvaluationResult result = condition.evaluateExecutionCondition(this);
      if (result.isDisabled()) return result;
    }
    return null;
  }

  void close() throws Throwable {
    stores.close();
  }

  /** Tells the report how it went. */
  void finish(Report report) throws Throwable {
    if (isAbort(failure)) report.skip();
    else if (failure != null) throw failure;
  }

  Object instance() {
    return instances == null ? null : instances.get(instances.size() - 1);
  }

  /** The nearest context of each class, from the outermost. */
  List<Context> classContexts() {
    List<Context> found = new ArrayList<>();
    for (Context one = this; one.owner != null; one = one.parent) {
      if (one.method == null && (found.isEmpty() || found.get(0).owner != one.owner)) found.add(0, one);
    }
    return found;
  }

  @Override public Optional<ExtensionContext> getParent() { return Optional.ofNullable(parent); }
  @Override public ExtensionContext getRoot() { return parent == null ? this : parent.getRoot(); }
  @Override public String getDisplayName() { return displayName; }
  @Override public Optional<Element> getElement() { return Optional.ofNullable(node()); }
  @Override public Optional<Class<?>> getTestClass() { return owner == null ? Optional.empty() : Optional.of(owner.type); }
  @Override public Optional<Method> getTestMethod() { return Optional.ofNullable(method); }
  @Override public Optional<Object> getTestInstance() { return Optional.ofNullable(instance()); }
  @Override public Optional<Throwable> getExecutionException() { return Optional.ofNullable(failure); }
  @Override public Optional<String> getConfigurationParameter(String key) { return Optional.ofNullable(Running.host.parameter(key)); }
  @Override public Store getStore(Namespace namespace) { return stores.of(namespace); }

  @Override
  public Optional<TestInstance.Lifecycle> getTestInstanceLifecycle() {
    if (owner == null) return Optional.empty();
    return Optional.of(owner.isInstanceShared ? TestInstance.Lifecycle.PER_CLASS : TestInstance.Lifecycle.PER_METHOD);
  }

  @Override
  public Set<String> getTags() {
    Set<String> tags = new LinkedHashSet<>();
    for (Context one = this; one.owner != null; one = one.parent) tags.addAll(one.node().tags);
    return tags;
  }
}
