// Selects, moves and combines the files of folders, as build tools do.
import { posix } from "node:path";
import { kindOf } from "../../files/findFiles";
import { decodeSource } from "../../files/readSource";
import { filterTree, openSourceTree, type SourceTree } from "../../files/sourceTree";

/** What version control, editors and macOS leave behind. Maven and Gradle leave it out. */
const LITTER =
  /^(\.(git|svn|hg|bzr|metadata|cvsignore|DS_Store)|CVS|RCS|SCCS|_darcs|BitKeeper|__MACOSX|vssver\.scc|project\.pj|.*~|#.*#|%.*%|\.[#_].*)$/s;

export const EMPTY_TREE: SourceTree = treeOf(new Map());

export function isLitter(path: string): boolean {
  return path.split("/").some((name) => LITTER.test(name));
}

export function openFolder(folder: string, outDir: string): SourceTree {
  return kindOf(folder) === "folder" ? openSourceTree(folder, [outDir], isLitter) : EMPTY_TREE;
}

export function isJava(path: string): boolean {
  return path.endsWith(".java");
}

export function declaresClasses(path: string): boolean {
  return isJava(path) && !/(^|\/)(module|package)-info\.java$/.test(path);
}

/** The absolute paths of the files in the JVM's other languages. */
export function otherSourcesIn(trees: readonly SourceTree[]): string[] {
  const found = trees.flatMap((tree) =>
    tree.paths.filter((path) => /\.(kt|groovy|scala)$/.test(path)).map(tree.locate),
  );
  return [...new Set(found)];
}

/** An Ant pattern: `**` is any number of folders, `*` and `?` stay within a name, and a last `/` means all below. */
export function antPattern(pattern: string): RegExp {
  const names = pattern.trim().replaceAll("\\", "/").replace(/\/$/, "/**").split("/").filter(Boolean);
  const source = names.map((name) => (name === "**" ? "(/[^/]+)*" : `/${wildcards(name, "[^/]")}`));
  return new RegExp(`^${source.join("")}$`);
}

/** The source of a regular expression in which `*` and `?` stand for `character`. */
export function wildcards(pattern: string, character: string): string {
  return pattern.replace(/\*+|[?.+^$|(){}[\]\\]/g, (sign) =>
    sign[0] === "*" ? `${character}*` : sign === "?" ? character : `\\${sign}`,
  );
}

/** Without includes, all is included. */
export function antFilter(includes: readonly string[], excludes: readonly string[]): (path: string) => boolean {
  const [included, excluded] = [includes.map(antPattern), excludes.map(antPattern)];
  return (path) =>
    (included.length === 0 || included.some((pattern) => pattern.test(`/${path}`))) &&
    !excluded.some((pattern) => pattern.test(`/${path}`));
}

export function selectFiles(tree: SourceTree, includes: readonly string[], excludes: readonly string[]): SourceTree {
  return filterTree(tree, antFilter(includes, excludes));
}

/** Of two files with one path, the first counts. */
export function mergeTrees(trees: readonly SourceTree[]): SourceTree {
  const entries = trees.flatMap((tree) => tree.paths.map((path): [string, Entry] => [path, { tree, path }]));
  return treeOf(new Map(entries.reverse()));
}

export function moveFiles(tree: SourceTree, newPathOf: (path: string) => string): SourceTree {
  return treeOf(new Map(tree.paths.map((path) => [posix.normalize(newPathOf(path)), { tree, path }])));
}

export function changeFiles(tree: SourceTree, read: (path: string) => Buffer): SourceTree {
  return { ...tree, read, readText: (path, encoding) => decodeSource(read(path), tree.locate(path), encoding).text };
}

/** The Java files of a folder with any number of source roots in it, each at the path that its package gives it. */
export function javaByPackage(tree: SourceTree): SourceTree {
  return moveFiles(filterTree(tree, declaresClasses), (path) => {
    const code = tree
      .read(path)
      .toString()
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, " ");
    const packageName = /^\s*package\s+([^\s;]+)\s*;/.exec(code)?.[1] ?? "";
    return posix.join(...packageName.split("."), posix.basename(path));
  });
}

interface Entry {
  readonly tree: SourceTree;
  readonly path: string;
}

function treeOf(entries: ReadonlyMap<string, Entry>): SourceTree {
  const at = (path: string): Entry => entries.get(path)!;
  return {
    paths: [...entries.keys()].sort(),
    locate: (path) => at(path).tree.locate(at(path).path),
    read: (path) => at(path).tree.read(at(path).path),
    readText: (path, encoding) => at(path).tree.readText(at(path).path, encoding),
  };
}
