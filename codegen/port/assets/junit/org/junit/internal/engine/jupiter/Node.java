package org.junit.internal.engine.jupiter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.internal.engine.Method;
import org.junit.internal.engine.Parameter;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** What a class and a method have in common, as the Jest file describes them. */
public abstract class Node extends Method {
  public interface Condition {
    boolean holds(Object instance, ExtensionContext context) throws Throwable;
  }

  public interface ExtensionSource {
    Extension of(Object instance) throws Throwable;
  }

  public interface ProviderSource {
    ArgumentsProvider get() throws Throwable;
  }

  /** Gives a stream, an iterable, an iterator or an array. */
  public interface RowSource {
    Object of(Object instance, ExtensionContext context) throws Throwable;
  }

  final Set<String> tags = new LinkedHashSet<>();
  final List<Condition> conditions = new ArrayList<>();
  final Map<Class<?>, ExtensionSource> extensions = new LinkedHashMap<>();
  final List<RowSource> sources = new ArrayList<>();
  String customName;
  /** Null unless it is disabled. */
  String disabledReason;
  /** Names the invocations. Null unless it is parameterised or repeated. */
  String pattern;
  boolean allowsNoRows;
  double limit;

  Node(String name, Body body) {
    super(name, body);
  }

  public Node named(String name) { customName = name; return this; }
  public Node tagged(String tag) { tags.add(tag); return this; }
  public Node timeout(double milliseconds) { limit = milliseconds; return this; }
  public Node onlyIf(Condition condition) { conditions.add(condition); return this; }
  public Node disabled(String reason) { disabledReason = reason; return this; }
  public Node extendWith(Class<?> type, ExtensionSource source) { extensions.putIfAbsent(type, source); return this; }
  public Node parameterized(String pattern) { this.pattern = pattern; return this; }
  public Node mayHaveNoRows() { allowsNoRows = true; return this; }
  public Node source(RowSource source) { sources.add(source); return this; }

  /** As `source`, but that no element is taken apart. */
  public Node values(RowSource source) {
    return source((it, context) -> Arrays.stream((Object[]) source.of(it, context)).map(value -> Arguments.of(new Object[] {value})));
  }

  /** As `source`, for an array of arrays that are each a row. */
  public Node rows(RowSource source) {
    return source((it, context) -> Arrays.stream((Object[]) source.of(it, context)).map(row -> Arguments.of((Object[]) row)));
  }

  /** As `rows`, where the first row names the columns. */
  public Node headedRows(RowSource source) {
    return rows((it, context) -> {
      Object[] all = (Object[]) source.of(it, context);
      return Arrays.stream(all).skip(1).map(row -> headed((Object[]) all[0], (Object[]) row)).toArray();
    });
  }

  private static Object[] headed(Object[] headers, Object[] row) {
    if (row.length > headers.length) throw new IllegalArgumentException("A row has more columns than there are headers");
    Object[] named = new Object[row.length];
    for (int index = 0; index < row.length; index++) named[index] = Named.of(headers[index] + " = " + row[index], row[index]);
    return named;
  }

  public Node provider(ProviderSource source) {
    return source((it, context) -> source.get().provideArguments(new ParameterDeclarations() {}, context));
  }

  /** Describes one of its parameters further. */
  public Node parameter(int index, Consumer<JupiterParameter> describe) {
    describe.accept((JupiterParameter) parameters.get(index));
    return this;
  }

  @Override
  protected Parameter newParameter(Class<?> type) {
    return new JupiterParameter(type, parameters.size());
  }

  List<JupiterParameter> declaredParameters() {
    List<JupiterParameter> all = new ArrayList<>();
    for (Parameter parameter : parameters) all.add((JupiterParameter) parameter);
    return all;
  }

  abstract String displayName();
}
