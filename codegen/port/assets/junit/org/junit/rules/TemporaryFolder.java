package org.junit.rules;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.internal.engine.Running;

public class TemporaryFolder extends ExternalResource {
  private final File parent;
  private File root;
  private int unnamed;

  public TemporaryFolder() {
    this(null);
  }

  public TemporaryFolder(File parent) {
    this.parent = parent;
  }

  public File newFile() throws IOException { return newFile("junit" + ++unnamed + ".tmp"); }
  public File newFolder() throws IOException { return newFolder("junit" + ++unnamed); }
  public File newFolder(String path) throws IOException { return newFolder(new String[] {path}); }

  public File getRoot() {
    if (root == null) throw new IllegalStateException("the temporary folder has not yet been created");
    return root;
  }

  public File newFile(String name) throws IOException {
    File file = new File(getRoot(), name);
    if (!file.createNewFile()) throw new IOException(name + " exists already");
    return file;
  }

  public File newFolder(String... names) throws IOException {
    File folder = new File(getRoot(), String.join("/", names));
    if (!folder.mkdirs()) throw new IOException(folder + " exists already");
    return folder;
  }

  public void create() throws IOException {
    root = (parent == null ? Files.createTempDirectory("junit") : Files.createTempDirectory(parent.toPath(), "junit")).toFile();
  }

  public void delete() {
    if (root != null) Running.remove(root);
  }

  @Override
  protected void before() throws Throwable {
    create();
  }

  @Override
  protected void after() {
    delete();
  }
}
