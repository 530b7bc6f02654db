import { readFileSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { walk } from "./findFiles";
import { readJar } from "./jar";
import { decodeSource, readSourceText } from "./readSource";
import { explainFailure } from "./userError";

/** The files of a folder or a jar. */
export interface SourceTree {
  /** Relative, with forward slashes, sorted. */
  readonly paths: readonly string[];
  /** The absolute path to show for a file: `lib.jar/a/B.java` for an entry of a jar. */
  locate(path: string): string;
  read(path: string): Buffer;
  readText(path: string, encoding?: string): string;
}

/** Lists a folder or a jar. Files are read when they are asked for. */
export function openSourceTree(
  folderOrJar: string,
  skippedFolders: readonly string[] = [],
  skipsName?: (name: string) => boolean,
): SourceTree {
  const root = resolve(folderOrJar);
  const locate = (path: string): string => join(root, path);
  if (explainFailure("read", root, () => statSync(root)).isDirectory()) {
    return {
      paths: walk(root, skippedFolders, skipsName)
        .files.map((path) => relative(root, path).replaceAll(sep, "/"))
        .sort(),
      locate,
      read: (path) => explainFailure("read", locate(path), () => readFileSync(locate(path))),
      readText: (path, encoding) => readSourceText(locate(path), encoding),
    };
  }
  const entries = readJar(root);
  const read = (path: string): Buffer => entries.get(path)!();
  return {
    paths: [...entries.keys()].sort(),
    locate,
    read,
    readText: (path, encoding) => decodeSource(read(path), locate(path), encoding).text,
  };
}

/** The part of a tree that `accepts` lets through. */
export function filterTree(tree: SourceTree, accepts: (path: string) => boolean): SourceTree {
  return { ...tree, paths: tree.paths.filter(accepts) };
}
