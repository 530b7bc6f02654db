package org.junit.internal.engine.jupiter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.internal.engine.Running;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;

/** Makes the instances of a test class and of those around it, and fills their fields. */
final class Instances {
  private static final ExtensionContext.Namespace FOLDERS = ExtensionContext.Namespace.create(Instances.class);

  private Instances() {}

  /** `user` is the test that needs them, or the class that shares them. It gets the extensions in their fields. */
  static List<Object> create(Context ofClass, Context user) throws Throwable {
    if (ofClass.instances != null) return ofClass.instances;
    JupiterClass owner = ofClass.owner;
    List<Context> around = ofClass.classContexts();
    List<Object> all = new ArrayList<>();
    if (around.size() > 1) all.addAll(create(around.get(around.size() - 2), user));
    Object outer = all.isEmpty() ? null : all.get(all.size() - 1);
    Context registry = user.owner == owner ? user : ofClass;
    Object[] arguments = Resolution.argumentsOf(owner.constructor, outer, ofClass, registry, owner.fields.isEmpty() ? ofClass.row : null);
    Object instance = Calls.construct(outer, arguments, ofClass, registry);
    if (ofClass.row != null) inject(instance, ofClass);
    for (TestInstancePostProcessor processor : registry.extensionsOf(TestInstancePostProcessor.class)) processor.postProcessTestInstance(instance, ofClass);
    for (Node.ExtensionSource source : owner.instanceExtensions) user.register(source.of(instance));
    all.add(instance);
    return all;
  }

  static void inject(Object instance, Context context) throws Throwable {
    for (JupiterMethod field : context.owner.fields) field.callOn(instance, Resolution.argumentsOf(field, instance, context, context, context.row));
  }

  static void giveFolders(List<JupiterMethod> fields, Object instance, Context context) throws Throwable {
    for (JupiterMethod field : fields) field.callOn(instance, newFolder(field.getParameterTypes()[0], context));
  }

  /** It is removed when the context ends. */
  static Object newFolder(Class<?> type, Context context) throws IOException {
    if (type != Path.class && type != File.class) throw new ExtensionConfigurationException("@TempDir needs a Path or a File, not " + type.getName());
    Path folder = Files.createTempDirectory("junit");
    ExtensionContext.Store.CloseableResource removal = () -> Running.remove(folder.toFile());
    context.getStore(FOLDERS).put(folder, removal);
    return type == Path.class ? folder : folder.toFile();
  }
}
