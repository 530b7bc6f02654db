package org.junit.internal.engine.jupiter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.internal.engine.Host;
import org.junit.internal.engine.Report;
import org.junit.internal.engine.Running;

/** A test class of JUnit 5, as the Jest file describes it. Everything is added in the order in which it runs. */
public final class JupiterClass extends Node {
  final Class<?> type;
  final List<JupiterMethod> tests = new ArrayList<>();
  final List<JupiterClass> nestedClasses = new ArrayList<>();
  final List<JupiterMethod> beforeClass = new ArrayList<>();
  final List<JupiterMethod> afterClass = new ArrayList<>();
  final List<JupiterMethod> before = new ArrayList<>();
  final List<JupiterMethod> after = new ArrayList<>();
  final List<JupiterMethod> fields = new ArrayList<>();
  final List<JupiterMethod> staticFolders = new ArrayList<>();
  final List<JupiterMethod> folders = new ArrayList<>();
  final List<ExtensionSource> staticExtensions = new ArrayList<>();
  final List<ExtensionSource> instanceExtensions = new ArrayList<>();
  JupiterMethod constructor;
  boolean isInstanceShared;
  private boolean isNested;

  public JupiterClass(Class<?> type) {
    super(type.getName(), null);
    this.type = type;
  }

  public JupiterMethod create(Body body) { return constructor = new JupiterMethod(type.getName(), body); }
  public JupiterMethod test(String name, Body body) { return add(tests, name, body); }
  public JupiterMethod beforeAll(String name, Body body) { return add(beforeClass, name, body); }
  public JupiterMethod afterAll(String name, Body body) { return add(afterClass, name, body); }
  public JupiterMethod beforeEach(String name, Body body) { return add(before, name, body); }
  public JupiterMethod afterEach(String name, Body body) { return add(after, name, body); }
  public JupiterMethod field(String name, Body body) { return add(fields, name, body); }
  public JupiterMethod staticTempDir(String name, Body body) { return add(staticFolders, name, body); }
  public JupiterMethod tempDir(String name, Body body) { return add(folders, name, body); }
  public void registerStatic(ExtensionSource source) { staticExtensions.add(source); }
  public void register(ExtensionSource source) { instanceExtensions.add(source); }
  public void sharesInstance() { isInstanceShared = true; }

  public void nested(Class<?> type, Consumer<JupiterClass> describe) {
    JupiterClass inner = new JupiterClass(type);
    inner.isNested = true;
    nestedClasses.add(inner);
    describe.accept(inner);
  }

  public void start(Host host, Report file) {
    Running.host = host;
    Context root = Context.root();
    new ClassRun(this, file).run(root);
    file.run(root::close);
  }

  @Override
  String displayName() {
    if (customName != null) return customName;
    return isNested ? type.getSimpleName() : type.getName().substring(type.getName().lastIndexOf('.') + 1);
  }

  private static JupiterMethod add(List<JupiterMethod> list, String name, Body body) {
    list.add(new JupiterMethod(name, body));
    return list.get(list.size() - 1);
  }
}
