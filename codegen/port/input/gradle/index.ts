// Reads a Gradle project, with its subprojects, as far as its scripts are literal.
import { join, resolve } from "node:path";
import { isWithin } from "../../../files/findFiles";
import { filterTree, type SourceTree } from "../../../files/sourceTree";
import type { TestSettings } from "../../testSuite";
import type { Build, JavaModule, Reading, SourceSet } from "../module";
import { antFilter, isJava, javaByPackage, mergeTrees, otherSourcesIn, selectFiles, wildcards } from "../trees";
import { Configuration } from "./configuration";
import { type GradleProject, projectsAround } from "./settings";

/** Gradle leaves these out of every copy, and Maven does not. */
const OF_VERSION_CONTROL = /(^|\/)\.(git(ignore|attributes|modules)|hg(ignore|sub|substate|tags)|bzrignore)$/;

export function readGradle(folder: string, reading: Reading): Build {
  const projects = projectsAround(folder, reading);
  const start = projects.find((project) => project.folder === folder)!;
  const modules = projects
    .filter((project) => start.path === ":" || isWithin(folder, project.folder))
    .map((project) => readModule(project, new Configuration(project, projects, reading), reading));
  for (const name of ["buildSrc", "build-logic"]) {
    const scripts = reading.open(join(projects[0].folder, name, "src/main"));
    for (const path of scripts.paths.filter((one) => /[sS]ourceSets|[sS]rcDir/.test(scripts.read(one).toString()))) {
      reading.ignore(scripts.locate(path), "This plugin may move sources, and is not run.");
    }
  }
  return { ...modules.find((module) => module.folder === folder)!, modules };
}

function readModule({ name, folder }: GradleProject, configuration: Configuration, reading: Reading): JavaModule {
  const { variables, licenses, encoding, fileSets, dependencies } = configuration;
  // Generators put their output below build/generated, in a folder that is named for the source set.
  const generated = ["generated", "generated-src"].map((one) => reading.open(join(folder, "build", one)));
  const sourceSet = (kind: "main" | "test"): SourceSet => {
    const [java, resources] = ["java", "resources"].map((part): SourceTree[] => {
      const { srcDirs, include, exclude } = fileSets.get(`${kind}.${part}`)!;
      return srcDirs.map((one) => selectFiles(reading.open(resolve(folder, one)), include, exclude));
    });
    const sources = mergeTrees(java);
    const taken = new Set(sources.paths.map(sources.locate));
    const ownGenerated = generated.map((tree) =>
      javaByPackage(filterTree(tree, (path) => path.split("/").includes(kind) && !taken.has(tree.locate(path)))),
    );
    const languages = ["kotlin", "groovy", "scala"].map((language) =>
      reading.open(join(folder, "src", kind, language)),
    );
    return {
      sources: filterTree(mergeTrees([sources, ...ownGenerated, ...languages]), isJava),
      otherSources: otherSourcesIn([...java, ...languages]),
      resources: filterTree(mergeTrees(resources), (path) => !isJava(path) && !OF_VERSION_CONTROL.test(path)),
      resourceFolders: fileSets.get(`${kind}.resources`)!.srcDirs.map((one) => resolve(folder, one)),
      outputFolder: join(folder, "build/resources", kind),
      dependencies: dependencies[kind],
    };
  };
  return {
    name,
    group: variables.get("group"),
    version: variables.get("version"),
    description: variables.get("description")?.trim().replace(/\s+/g, " "),
    licenses,
    folder,
    encoding,
    main: sourceSet("main"),
    test: sourceSet("test"),
    testSettings: testSettingsOf(configuration),
  };
}

function testSettingsOf({ testLists, systemProperties, enablesAssertions }: Configuration): TestSettings {
  const list = (name: string): string[] => testLists.get(name) ?? [];
  const acceptsFile = antFilter(list("include"), list("exclude"));
  const [included, excluded] = ["includeTestsMatching", "excludeTestsMatching"].map((name) =>
    // A pattern that starts with a capital is for the class's simple name.
    list(name).map((one) => new RegExp(`${/^[A-Z]/.test(one) ? "(^|\\.)" : "^"}${wildcards(one, ".")}$`)),
  );
  return {
    runsClass(name) {
      const matches = (pattern: RegExp): boolean => pattern.test(name) || pattern.test(`${name}.`);
      const isChosen = (included.length === 0 || included.some(matches)) && !excluded.some(matches);
      return isChosen && acceptsFile(`${name.replaceAll(".", "/")}.class`);
    },
    groups: list("includeTags"),
    excludedGroups: list("excludeTags"),
    systemProperties,
    enablesAssertions,
  };
}
