package org.junit.internal.engine.jupiter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.internal.engine.Running;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What extensions keep in a context. Reading goes on to the enclosing contexts. */
final class Stores {
  private final Stores parent;
  private final Map<List<Object>, Object> values = new LinkedHashMap<>();

  Stores(Stores parent) {
    this.parent = parent;
  }

  ExtensionContext.Store of(ExtensionContext.Namespace namespace) {
    return new ExtensionContext.Store() {
      @Override
      public Object get(Object key) {
        Stores holder = holderOf(List.of(namespace, key));
        return holder == null ? null : holder.values.get(List.of(namespace, key));
      }

      @Override
      public <K, V> Object getOrComputeIfAbsent(K key, Function<K, V> compute) {
        if (holderOf(List.of(namespace, key)) == null) put(key, compute.apply(key));
        return get(key);
      }

      @Override
      public void put(Object key, Object value) {
        remove(key);
        values.put(List.of(namespace, key), value);
      }

      @Override
      public Object remove(Object key) {
        return values.remove(List.of(namespace, key));
      }
    };
  }

  private Stores holderOf(List<Object> key) {
    return values.containsKey(key) ? this : parent == null ? null : parent.holderOf(key);
  }

  /** Closes the resources, the latest first, and throws the first failure. */
  void close() throws Throwable {
    List<Object> all = new ArrayList<>(values.values());
    Collections.reverse(all);
    Throwable first = null;
    for (Object value : all) {
      if (!(value instanceof ExtensionContext.Store.CloseableResource resource)) continue;
      Throwable thrown = Running.host.failureOf(resource::close);
      if (first == null) first = thrown;
    }
    if (first != null) throw first;
  }
}
