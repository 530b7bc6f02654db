import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { readdirSync, readFileSync } from "node:fs";
import picomatch from "picomatch";
import { isWithin, kindOf } from "../../files/findFiles";
import { filterTree, openSourceTree, type SourceTree } from "../../files/sourceTree";
import { displayPath, UserError } from "../../files/userError";
import { Pom } from "./pom";

/** A Java library, as far as its folders and its pom.xml tell. No build file is ever run. */
export interface JavaProject {
  /** What paths in messages and reports are relative to. */
  readonly root: string;
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  readonly encoding?: string;
  readonly sources: SourceTree;
  readonly resources: readonly SourceTree[];
  readonly tests?: SourceTree;
  readonly testResources: readonly SourceTree[];
  /** Whether the build would run the tests of a file, given by its path in `tests`. */
  runsTestsOf(path: string): boolean;
  /** Licences and notices, by file name. */
  readonly legalFiles: ReadonlyMap<string, Buffer>;
}

const BUILD_FILE = /^(pom\.xml|build\.gradle(\.kts)?)$/;
const LEGAL_FILE = /^(LICEN[CS]E|NOTICE|COPYING)([.-][\w.-]+)?$/i;
const SUREFIRE_DEFAULTS = ["**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java"];

export function readProject(input: string, outDir: string): JavaProject {
  const path = resolve(BUILD_FILE.test(basename(input)) ? dirname(input) : input);
  const project =
    kindOf(join(path, "pom.xml")) || kindOf(join(path, "src/main/java"))
      ? readBuild(path, outDir)
      : readSources(path, outDir);
  if (project.sources.paths.length > 0) return project;
  throw new UserError(
    `${displayPath(path)} has no Java files`,
    "Name a Maven or Gradle project, a source folder or a sources jar (not a jar of classes).",
  );
}

function readBuild(root: string, outDir: string): JavaProject {
  const pom = kindOf(join(root, "pom.xml")) && Pom.read(join(root, "pom.xml"));
  const trees = (setting: string, usual: string): SourceTree[] =>
    (pom?.lists(`build/${setting}`) ?? [usual])
      .map((folder) => resolve(root, folder))
      .filter((folder) => kindOf(folder) === "folder")
      .map((folder) => openSourceTree(folder, [outDir]));
  // A resource folder that is the whole project is there to pick out its licence, by rules that only Maven knows.
  const resources = (setting: string, usual: string): SourceTree[] =>
    trees(setting, usual)
      .filter((tree) => !isWithin(tree.locate(""), root))
      .map((tree) => filterTree(tree, (path) => !isJava(path)));
  const [sources] = trees("sourceDirectory", "src/main/java");
  if (!sources) {
    const modules = pom?.lists("modules/module");
    throw new UserError(
      `${displayPath(root)} has no src/main/java`,
      modules ? `Name one of its modules: ${modules.join(", ")}.` : "Name the folder that holds the Java files.",
    );
  }
  const [tests] = trees("testSourceDirectory", "src/test/java");
  return {
    ...describe(pom, basename(root)),
    root,
    sources: filterTree(sources, isJava),
    resources: resources("resources/resource/directory", "src/main/resources"),
    tests: tests && filterTree(tests, isJava),
    testResources: resources("testResources/testResource/directory", "src/test/resources"),
    runsTestsOf: pom ? surefireFilter(pom) : () => true,
    legalFiles: legalFilesNear(root),
  };
}

/** A source folder or a sources jar: what is not Java is a resource. */
function readSources(root: string, outDir: string): JavaProject {
  const tree = openSourceTree(root, [outDir]);
  const poms = tree.paths.filter((path) => /^META-INF\/maven\/.*\/pom\.xml$/.test(path));
  const legal = tree.paths.filter((path) => LEGAL_FILE.test(path.replace(/^META-INF\//, "")));
  const isResource = (path: string): boolean =>
    !isJava(path) && !legal.includes(path) && !/\.(class|jar)$|^META-INF\/(maven\/|MANIFEST)/.test(path);
  const [, name, version] = /^(.+?)(?:-(\d[\w.-]*?))?(?:-(?:sources|src))?(?:\.(?:jar|zip))?$/.exec(basename(root))!;
  const described = describe(poms.length === 1 ? Pom.within(tree, poms[0]) : undefined, name);
  return {
    ...described,
    version: described.version ?? version,
    root,
    sources: filterTree(tree, isJava),
    resources: [filterTree(tree, isResource)],
    testResources: [],
    runsTestsOf: () => false,
    legalFiles: new Map(legal.map((path) => [basename(path), tree.read(path)])),
  };
}

function describe(
  pom: Pom | undefined,
  fallbackName: string,
): Pick<JavaProject, "name" | "version" | "description" | "encoding"> {
  return {
    name: pom?.own("artifactId") ?? fallbackName,
    version: pom?.version,
    description: pom?.own("description")?.replace(/\s+/g, " "),
    encoding: pom?.encoding,
  };
}

function surefireFilter(pom: Pom): (path: string) => boolean {
  const patterns = (path: string): string[] | undefined =>
    pom
      .lists(path, "maven-surefire-plugin")
      ?.flatMap((list) => list.split(/\s*,\s*/))
      .map((pattern) => `**/${pattern.replace(/\.(java|class|\*)$/, "").replaceAll(".", "/")}.java`);
  const isIncluded = picomatch(patterns("includes/include") ?? SUREFIRE_DEFAULTS);
  const isExcluded = picomatch(patterns("excludes/exclude") ?? []);
  return (path) => isIncluded(path) && !isExcluded(path);
}

/** A module of a larger project has its licence in the folder above. */
function legalFilesNear(root: string): Map<string, Buffer> {
  const isModule = readdirSync(dirname(root)).some((name) => /^(pom\.xml|settings\.gradle(\.kts)?)$/.test(name));
  const found = new Map<string, Buffer>();
  for (const folder of isModule ? [dirname(root), root] : [root]) {
    for (const name of readdirSync(folder)) {
      const path = join(folder, name);
      if (LEGAL_FILE.test(name) && kindOf(path) === "file") found.set(name, readFileSync(path));
    }
  }
  return found;
}

function isJava(path: string): boolean {
  return path.endsWith(".java");
}

/** A file's path as reports and test failures give it: the same on every machine. */
export function pathInProject({ root }: JavaProject, path: string): string {
  return relative(root, path).replaceAll(sep, "/");
}
