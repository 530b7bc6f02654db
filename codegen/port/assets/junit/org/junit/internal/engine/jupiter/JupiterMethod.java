package org.junit.internal.engine.jupiter;

import java.util.ArrayList;
import java.util.List;
import org.junit.internal.engine.Report;

/** A test, a lifecycle method, a constructor, or the assignment of a field. */
public final class JupiterMethod extends Node {
  boolean isFactory;
  boolean isTemplate;
  int repetitions;

  JupiterMethod(String name, Body body) {
    super(name, body);
  }

  public JupiterMethod factory() { isFactory = true; return this; }
  public JupiterMethod template() { isTemplate = true; return this; }

  public JupiterMethod repeated(int times, String pattern) {
    this.repetitions = times;
    this.pattern = pattern;
    return this;
  }

  Report planIn(Report parent) {
    String title = customName != null ? customName : getName();
    return isFactory || isTemplate || pattern != null ? parent.addGroup(title) : parent.addTest(title);
  }

  @Override
  String displayName() {
    if (customName != null) return customName;
    List<String> names = new ArrayList<>();
    for (Class<?> type : getParameterTypes()) names.add(type.getSimpleName());
    return getName() + "(" + String.join(", ", names) + ")";
  }
}
