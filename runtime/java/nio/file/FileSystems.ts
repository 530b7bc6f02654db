// `java.nio.file.FileSystems`.
import { FileSystem } from "./FileSystem";

export function getDefault(): FileSystem {
  return FileSystem["~default"];
}
