package org.junit.jupiter.api.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.internal.engine.Element;
import org.junit.internal.engine.Method;
import org.junit.jupiter.api.TestInstance;

public interface ExtensionContext {
  Optional<ExtensionContext> getParent();
  ExtensionContext getRoot();
  String getDisplayName();
  Set<String> getTags();
  Optional<Element> getElement();
  Optional<Class<?>> getTestClass();
  Optional<Method> getTestMethod();
  Optional<Object> getTestInstance();
  Optional<TestInstance.Lifecycle> getTestInstanceLifecycle();
  Optional<Throwable> getExecutionException();
  Optional<String> getConfigurationParameter(String key);
  Store getStore(Namespace namespace);

  default Class<?> getRequiredTestClass() { return getTestClass().orElseThrow(); }
  default Method getRequiredTestMethod() { return getTestMethod().orElseThrow(); }
  default Object getRequiredTestInstance() { return getTestInstance().orElseThrow(); }
  default <T> Optional<T> getConfigurationParameter(String key, Function<String, T> parse) { return getConfigurationParameter(key).map(parse); }
  default void publishReportEntry(Map<String, String> entries) {}
  default void publishReportEntry(String key, String value) {}
  default void publishReportEntry(String value) {}

  interface Store {
    interface CloseableResource {
      void close() throws Throwable;
    }

    Object get(Object key);
    <K, V> Object getOrComputeIfAbsent(K key, Function<K, V> compute);
    void put(Object key, Object value);
    Object remove(Object key);

    default <V> V get(Object key, Class<V> type) { return Stored.as(type, get(key)); }
    default <V> V remove(Object key, Class<V> type) { return Stored.as(type, remove(key)); }
    default <K, V> V getOrComputeIfAbsent(K key, Function<K, V> compute, Class<V> type) { return Stored.as(type, getOrComputeIfAbsent(key, compute)); }
    default <V> V getOrDefault(Object key, Class<V> type, V fallback) { return get(key) == null ? fallback : get(key, type); }
  }

  class Namespace {
    public static final Namespace GLOBAL = create(new Object());

    private final List<Object> parts;

    private Namespace(List<Object> parts) {
      this.parts = parts;
    }

    public static Namespace create(Object... parts) {
      return new Namespace(List.of(parts));
    }

    public Namespace append(Object... more) {
      List<Object> all = new ArrayList<>(parts);
      all.addAll(List.of(more));
      return new Namespace(all);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Namespace that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
      return parts.hashCode();
    }
  }
}
