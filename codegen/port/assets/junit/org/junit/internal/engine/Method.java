package org.junit.internal.engine;

import java.util.ArrayList;
import java.util.List;

/** Also a constructor or a field. The Jest file gives the code that uses it. */
@StandsFor("java.lang.reflect.Method")
public class Method extends Element {
  public interface Body {
    Object call(Object target, Object[] arguments) throws Throwable;
  }

  protected final List<Parameter> parameters = new ArrayList<>();
  private final String name;
  private final Body body;

  public Method(String name, Body body) {
    this.name = name;
    this.body = body;
  }

  public Method takes(Class<?>[] types) {
    for (Class<?> type : types) parameters.add(newParameter(type));
    return this;
  }

  protected Parameter newParameter(Class<?> type) {
    return new Parameter(type);
  }

  public String getName() { return name; }
  public int getParameterCount() { return parameters.size(); }
  public Parameter[] getParameters() { return parameters.toArray(new Parameter[0]); }

  public Class<?>[] getParameterTypes() {
    Class<?>[] types = new Class<?>[parameters.size()];
    for (int index = 0; index < types.length; index++) types[index] = parameters.get(index).getType();
    return types;
  }

  public Object callOn(Object target, Object... arguments) throws Throwable {
    if (arguments.length != parameters.size()) throw new IllegalArgumentException("wrong number of arguments");
    Object[] cells = new Object[arguments.length];
    for (int index = 0; index < cells.length; index++) {
      cells[index] = parameters.get(index).cellOf(arguments[index]);
      if (cells[index] == null) throw new IllegalArgumentException("argument type mismatch");
    }
    return body.call(target, Running.host.unwrap(cells));
  }
}
