// Reads a Java library from its folders and its build files. No build file is ever run.
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { kindOf } from "../../files/findFiles";
import type { SourceTree } from "../../files/sourceTree";
import { displayPath, UserError } from "../../files/userError";
import { readGradle } from "./gradle/index";
import { BUILD_FILES } from "./legalFiles";
import { readMaven } from "./maven/index";
import type { Build, JavaModule, Reading } from "./module";
import { readPlainSources } from "./plainSources";
import { declaresClasses, openFolder } from "./trees";

/** A part of the build that the port does not follow. */
export interface Ignored {
  /** Relative to the project. */
  readonly file: string;
  readonly what: string;
}

export interface JavaProject extends Build {
  /** What paths in messages and reports are relative to. */
  readonly root: string;
  /** Those that have code or resources, each after those that it depends on. */
  readonly modules: readonly JavaModule[];
  readonly ignored: readonly Ignored[];
}

export function readProject(input: string, outDir: string): JavaProject {
  const root = resolve(BUILD_FILES.includes(basename(input)) && kindOf(input) ? dirname(input) : input);
  const ignored = new Map<string, Ignored>();
  const folders = new Map<string, SourceTree>();
  const reading: Reading = {
    open: (folder) => folders.get(folder) ?? folders.set(folder, openFolder(folder, outDir)).get(folder)!,
    ignore(path, what) {
      const file = pathInProject({ root }, path) || basename(root);
      ignored.set(`${file} ${what}`, { file, what });
    },
  };
  const has = (name: string): boolean => kindOf(join(root, name)) !== undefined;
  const isBuild = [...BUILD_FILES, "src/main/java"].some(has);
  const build = has("pom.xml")
    ? readMaven(root, reading)
    : isBuild
      ? readGradle(root, reading)
      : readPlainSources(root, outDir, reading);
  if (!build.modules.some(({ main }) => main.sources.paths.some(declaresClasses))) {
    const reasons = [...ignored.values()].map(({ file, what }) => `\n  ${file}: ${what}`);
    throw new UserError(
      `${displayPath(root)} has no Java files${isBuild ? " where its build looks for them" : ""}${reasons.join("")}`,
      isBuild
        ? "Name the folder that holds the Java files."
        : "Name a Maven or Gradle project, a source folder or a sources jar (not a jar of classes).",
    );
  }
  for (const { main } of build.modules.filter((module) => module.main.otherSources.length > 0)) {
    const others = main.otherSources.length > 1 ? ` The same holds for ${main.otherSources.length - 1} more.` : "";
    reading.ignore(main.otherSources[0], `It is left out, since it is not Java.${others}`);
  }
  return { ...build, root, modules: inBuildOrder(build.modules.filter(hasContent)), ignored: [...ignored.values()] };
}

export function hasTests({ test }: JavaModule): boolean {
  return test.sources.paths.some(declaresClasses) || test.otherSources.length > 0;
}

export function hasLibrary({ main }: JavaModule): boolean {
  return main.sources.paths.some(declaresClasses) || main.resources.paths.length > 0;
}

function hasContent(module: JavaModule): boolean {
  return hasLibrary(module) || hasTests(module);
}

function inBuildOrder(modules: readonly JavaModule[]): JavaModule[] {
  const [seen, ordered] = [new Set<JavaModule>(), [] as JavaModule[]];
  const visit = (module: JavaModule): void => {
    if (seen.has(module)) return;
    seen.add(module);
    modules.filter(({ folder }) => module.main.dependencies.includes(folder)).forEach(visit);
    ordered.push(module);
  };
  modules.forEach(visit);
  return ordered;
}

/** A file's path as reports and test failures give it: the same on every machine. */
export function pathInProject({ root }: { readonly root: string }, path: string): string {
  return relative(root, path).replaceAll(sep, "/");
}
