// Finds and types the Java files: those that were asked for, and those that their names lead to.
import { basename, dirname, join, posix, relative, resolve, sep } from "node:path";
import { findFiles, kindOf } from "../files/findFiles";
import { readSourceText } from "../files/readSource";
import { openSourceTree, type SourceTree } from "../files/sourceTree";
import { displayPath, UserError } from "../files/userError";
import type { ConvertOptions, JavaRoot, Origin } from "./api";
import { entryOfFolder, entryOfTree } from "./classPath/folders";
import { attributeAll, type NamedClass } from "./classPath/namedClasses";
import { classPatterns } from "./classPath/patterns";
import type { Placement } from "./plan/plan";
import { blameSubsets } from "./subsets";
import { parse } from "./syntax/parse";
import type { CompilationUnit, JavaSource } from "./syntax/tree";
import { JavaProgram, type SourceRoot } from "./types/index";
import type { Preparation } from "./types/program";

interface PlacedSource extends JavaSource, Pick<Placement, "isExposed"> {
  readonly modulePath: string;
  readonly origin: Origin;
  readonly isOfSubset?: boolean;
  readonly outFolder?: string;
}

export interface Loaded {
  readonly program: JavaProgram;
  readonly units: ReadonlyMap<CompilationUnit, Placement & { readonly origin: Origin }>;
  /** The class path of an `entry`, in its order. */
  readonly resourceFolders: readonly string[];
  /** The classes that code of another output folder may ask for by name, and so cannot register itself. */
  readonly namedApart: readonly NamedClass[];
}

export function load(options: ConvertOptions, preparation?: Preparation): Loaded {
  const { encoding } = options;
  const roots = "roots" in options ? options.roots : [];
  const [{ outFolder } = { outFolder: "" }] = roots;
  const open = (path: string): JavaRoot => ({ tree: openSourceTree(path), outFolder });
  const replacements = (options.replace ?? []).map(open);
  const sourcePaths = (options.sourcePaths ?? []).map(open);
  const own = "entry" in options ? entryFile(options.entry, encoding) : undefined;
  const given = own ? [own.source] : "root" in options ? filesBelow(options.root, encoding) : filesOf(roots, encoding);
  const configured = (source?: JavaSource): JavaSource | undefined =>
    source && { ...source, keepsAssertions: options.assertions };
  const program = new JavaProgram(
    given.map((source) => configured(replaced(source, replacements, encoding))!),
    [
      ...replacements.map((root) => onDemand(root, "replace", encoding)),
      ...(own ? [own.root] : []),
      ...roots.filter((root) => root.onDemand).map((root) => onDemand(root, "sourcePath", encoding)),
      ...sourcePaths.map((root) => onDemand(root, "sourcePath", encoding)),
    ].map((root) => ({ read: (path) => configured(root.read(path)) })),
    preparation,
  );
  const resourceFolders = own
    ? [own.folder, ...sourcePaths.map(({ tree }) => tree.locate("")).filter((path) => kindOf(path) === "folder")]
    : [];
  const classPath = [
    ...(own ? [own.folder] : "root" in options ? [resolve(options.root)] : []).map(entryOfFolder),
    ...[...roots, ...sourcePaths].flatMap(({ tree, resources = [] }) => [tree, ...resources]).map(entryOfTree),
  ];
  const folderOf = ({ source }: CompilationUnit): string => (source as PlacedSource).outFolder ?? "";
  const namedApart = attributeAll(
    program,
    classPath,
    (a, b) => folderOf(a) === folderOf(b),
    classPatterns(options.reflect),
  );
  blameSubsets(program, new Set(program.units.filter(({ source }) => (source as PlacedSource).isOfSubset)));
  const taken = new Set<string>();
  const units = program.units.map((unit) => {
    const { modulePath, isExposed, origin } = unit.source as PlacedSource;
    return [unit, { path: freePath(modulePath, taken), isExposed, origin }] as const;
  });
  return { program, units: new Map(units), resourceFolders, namedApart };
}

/** TypeScript, like Windows and macOS, refuses two files whose names differ in case alone. */
function freePath(path: string, taken: Set<string>): string {
  while (taken.has(path.toLowerCase())) path = path.replace(/\.ts$/, "_.ts");
  taken.add(path.toLowerCase());
  return path;
}

function modulePathOf(relativePath: string, outFolder = ""): string {
  return posix.join(outFolder, relativePath.replaceAll(sep, "/").replace(/(\.java)?$/i, ".ts"));
}

function fromDisk(path: string, root: string, encoding: string | undefined): PlacedSource {
  const modulePath = modulePathOf(relative(root, path));
  return { path, text: readSourceText(path, encoding), modulePath, isExposed: false, origin: "root" };
}

function fromTree(
  { tree, outFolder, exposed = false, encoding: own, isSubset, classPath }: JavaRoot,
  path: string,
  origin: Origin,
  encoding?: string,
): PlacedSource {
  const modulePath = modulePathOf(path, outFolder);
  return {
    path: tree.locate(path),
    text: tree.readText(path, own ?? encoding),
    modulePath,
    isExposed: exposed,
    isOfSubset: isSubset,
    outFolder,
    classPath,
    origin,
  };
}

function filesBelow(given: string, encoding: string | undefined): PlacedSource[] {
  const root = resolve(given);
  const found = findFiles([root], (name) => name.endsWith(".java") && name !== "module-info.java");
  if (found.length === 0)
    throw new UserError(`there is no Java file in ${displayPath(root)}`, "Name the folder that holds the packages.");
  return found.map(({ path }) => fromDisk(path, kindOf(root) === "file" ? dirname(root) : root, encoding));
}

function classFiles({ paths }: SourceTree): string[] {
  return paths.filter((path) => path.endsWith(".java") && !/(^|\/)(module|package)-info\.java$/.test(path));
}

function filesOf(roots: readonly JavaRoot[], encoding: string | undefined): PlacedSource[] {
  return roots.flatMap((root) =>
    root.onDemand ? [] : classFiles(root.tree).map((path) => fromTree(root, path, "root", encoding)),
  );
}

function onDemand(root: JavaRoot, origin: Origin, encoding: string | undefined): SourceRoot {
  const paths = new Set(root.tree.paths);
  return { read: (path) => (paths.has(path) ? fromTree(root, path, origin, encoding) : undefined) };
}

/** The file that takes the place of this one, at its place in the output: that of the same name and package. */
function replaced(source: PlacedSource, replacements: readonly JavaRoot[], encoding: string | undefined): PlacedSource {
  for (const root of replacements) {
    for (const path of root.tree.paths.filter((one) => posix.basename(one) === basename(source.path))) {
      const other = fromTree(root, path, "replace", encoding);
      if (packageOf(other) === packageOf(source))
        return { ...source, path: other.path, text: other.text, origin: "replace" };
    }
  }
  return source;
}

/** A file that does not parse may be the very reason for replacing it. */
function packageOf(source: JavaSource): string {
  return parse(source).packageName || (/^\s*package\s+([\w$.]+)\s*;/m.exec(source.text)?.[1] ?? "");
}

function entryFile(
  given: string,
  encoding: string | undefined,
): { source: PlacedSource; root: SourceRoot; folder: string } {
  const path = resolve(given);
  const folder = packageRootOf(path, packageOf(fromDisk(path, dirname(path), encoding)));
  const read = (relativePath: string): JavaSource | undefined => {
    const other = join(folder, relativePath);
    return other !== path && kindOf(other) === "file" ? fromDisk(other, folder, encoding) : undefined;
  };
  return { source: fromDisk(path, folder, encoding), root: { read }, folder };
}

/** The folder above those that the package names. A file that lies elsewhere has its own folder for a root. */
function packageRootOf(path: string, packageName: string): string {
  let folder = dirname(path);
  for (const part of packageName.split(".").filter(Boolean).reverse()) {
    if (basename(folder) !== part) return dirname(path);
    folder = dirname(folder);
  }
  return folder;
}
