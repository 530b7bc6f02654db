package org.junit.internal.engine.jupiter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.internal.engine.Method;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Finds a value for each parameter: in the row of a parameterised test, or from the one resolver that has it. */
final class Resolution {
  private Resolution() {}

  /** `registry` has the extensions to ask. `row` may be null. */
  static Object[] argumentsOf(JupiterMethod method, Object target, Context context, Context registry, Row row) throws Throwable {
    List<Object> arguments = new ArrayList<>();
    boolean isIndexed = row != null;
    for (JupiterParameter parameter : method.declaredParameters()) {
      ParameterContext about = parameter.contextFor(target);
      boolean aggregates = row != null && parameter.aggregator != null;
      isIndexed &= !aggregates;
      List<ParameterResolver> resolvers = registry.extensionsOf(ParameterResolver.class);
      resolvers.removeIf(resolver -> !resolver.supportsParameter(about, context));
      Object own = builtIn(parameter, context);
      boolean isInRow = aggregates || (isIndexed && parameter.index < row.values.length);
      int count = resolvers.size() + (own != null ? 1 : 0) + (isInRow ? 1 : 0);
      String place = "parameter " + parameter.index + " (" + parameter.getType().getTypeName() + ") of " + method.getName();
      if (count != 1) throw new ParameterResolutionException((count == 0 ? "No ParameterResolver is registered for " : "Several ParameterResolvers compete for ") + place);
      Object value;
      if (aggregates) value = parameter.aggregator.get().aggregateArguments(row, about);
      else if (!isInRow) value = own != null ? own : resolvers.get(0).resolveParameter(about, context);
      else if (parameter.converter != null) value = parameter.converter.get().convert(row.values[parameter.index], about);
      else value = Conversions.convert(row.values[parameter.index], parameter);
      if (parameter.cellOf(value) == null) throw new ParameterResolutionException("The value " + value + " does not fit " + place);
      arguments.add(value);
    }
    return arguments.toArray();
  }

  private static Object builtIn(JupiterParameter parameter, Context context) throws IOException {
    Class<?> type = parameter.getType();
    if (parameter.isTempDir) return Instances.newFolder(type, context);
    if (type == RepetitionInfo.class) return context.repetition;
    if (type == TestReporter.class) {
      TestReporter reporter = entries -> {};
      return reporter;
    }
    if (type != TestInfo.class) return null;
    return new TestInfo() {
      @Override public String getDisplayName() { return context.getDisplayName(); }
      @Override public Set<String> getTags() { return context.getTags(); }
      @Override public Optional<Class<?>> getTestClass() { return context.getTestClass(); }
      @Override public Optional<Method> getTestMethod() { return context.getTestMethod(); }
    };
  }
}
