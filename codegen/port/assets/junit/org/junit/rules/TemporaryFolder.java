package org.junit.rules;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public class TemporaryFolder extends ExternalResource {
  private File root;
  private int unnamed;

  public File getRoot() { return root; }
  public File newFile() throws IOException { return newFile("junit" + ++unnamed + ".tmp"); }
  public File newFolder() throws IOException { return newFolder("junit" + ++unnamed); }
  public File newFolder(String path) throws IOException { return newFolder(new String[] {path}); }

  public File newFile(String name) throws IOException {
    File file = new File(root, name);
    if (!file.createNewFile()) throw new IOException(name + " exists already");
    return file;
  }

  public File newFolder(String... names) throws IOException {
    File folder = new File(root, String.join("/", names));
    if (!folder.mkdirs()) throw new IOException(folder + " exists already");
    return folder;
  }

  @Override
  protected void before() throws IOException {
    root = Files.createTempDirectory("junit").toFile();
  }

  @Override
  protected void after() {
    remove(root);
  }

  private static void remove(File file) {
    if (!file.delete() && file.isDirectory()) {
      for (File child : file.listFiles()) remove(child);
      file.delete();
    }
  }
}
