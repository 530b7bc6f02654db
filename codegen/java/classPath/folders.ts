// The places where a program's resources lie, as far as the front end reads them.
import { join, posix } from "node:path";
import { kindOf } from "../../files/findFiles";
import { listFolder } from "../../files/observe";
import { readSourceText } from "../../files/readSource";
import type { SourceTree } from "../../files/sourceTree";

export interface ClassPathEntry {
  /** The names of the files in one of its folders. Paths are relative, with forward slashes. */
  list(folder: string): string[];
  readText(path: string): string;
}

export function entryOfTree(tree: SourceTree): ClassPathEntry {
  return {
    list: (folder) => tree.paths.filter((path) => posix.dirname(path) === folder).map((path) => posix.basename(path)),
    readText: (path) => tree.readText(path),
  };
}

/** Unlike a tree, it lists nothing until it is asked. A program's folder may be a home folder. */
export function entryOfFolder(root: string): ClassPathEntry {
  return {
    list(folder) {
      const path = join(root, folder);
      return kindOf(path) === "folder" ? listFolder(path).filter((name) => kindOf(join(path, name)) === "file") : [];
    },
    readText: (path) => readSourceText(join(root, path)),
  };
}
