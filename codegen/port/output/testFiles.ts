// The files that a module's tests read, and where the tests run.
import { join, posix, resolve, sep } from "node:path";
import { isWithin, kindOf } from "../../files/findFiles";
import { readBytes } from "../../files/observe";
import { filterTree, type SourceTree } from "../../files/sourceTree";
import type { OutputFile } from "../../files/writeFiles";
import { type JavaProject, pathInProject } from "../input/project";
import type { JavaModule, SourceSet } from "../input/module";
import { isJava, openFolder } from "../input/trees";
import type { TestSuite } from "../testSuite";
import { TEST_CLASS_PATH } from "./classPath";
import { type NpmPackage, pathIn } from "./layout";

/** The part of the Java project that tests read is copied here. */
export const PROJECT_FILES = "test/project-files";

export function testSuiteOf(
  project: JavaProject,
  own: NpmPackage,
  outDir: string,
): { suite: TestSuite; files: OutputFile[] } {
  const { module } = own;
  const { test, testSettings } = module;
  const copy = new ProjectCopy(project.root, module, outDir);
  const properties = Object.entries(testSettings.systemProperties);
  const named = [...stringLiteralsIn(test.sources), ...properties.map(([, value]) => value)];
  for (const text of new Set(named)) copy.addNamed(text);
  for (const folder of test.resourceFolders.filter((one) => !isWithin(one, module.folder))) copy.addFolder(folder);
  // Tests like to take the licence as sample text.
  for (const [name, content] of own.legalFiles) copy.files.set(`${copy.placeOf(module.folder)}/${name}`, content);
  const isNamed = named.some((text) => /test-classes|resources[/\\]test/.test(text));
  const resourceFolder = (isNamed ? undefined : copy.folderEqualTo(test)) ?? copy.addOutput(test);
  if (named.some((text) => /target[/\\]classes|resources[/\\]main/.test(text))) copy.addOutput(module.main);

  const portable = (value: string): string =>
    value.replaceAll(module.folder, ".").replaceAll(project.root, posix.relative(module.folder, project.root));
  return {
    suite: {
      ...testSettings,
      systemProperties: Object.fromEntries(properties.map(([name, value]) => [name, portable(value)])),
      root: project.root,
      sources: test.sources,
      otherSources: test.otherSources.map((path) => pathInProject(project, path)),
      resources: test.resources,
      outFolder: pathIn(own, "test"),
      workingFolder: copy.placeOf(module.folder),
      resourceFolders: test.resources.paths.length > 0 ? [resourceFolder] : [],
      resourcesModule: pathIn(own, TEST_CLASS_PATH),
    },
    files: [...copy.files].map(([path, content]) => ({ path, content })),
  };
}

function stringLiteralsIn(sources: SourceTree): string[] {
  const literalsOf = (path: string): string[] =>
    sources
      .read(path)
      .toString()
      .match(/"(?:\\.|[^"\\\n]){1,200}"/g) ?? [];
  return sources.paths.flatMap(literalsOf).map((literal) => literal.slice(1, -1));
}

class ProjectCopy {
  /** By their paths in the output. */
  readonly files = new Map<string, Buffer>();

  constructor(
    private readonly root: string,
    private readonly module: JavaModule,
    private readonly outDir: string,
  ) {}

  /** A module that lies outside the project's folder has a place made up for it. */
  placeOf(path: string): string {
    return posix.join(PROJECT_FILES, pathInProject({ root: this.root }, path).replace(/\.\.(?=\/|$)/g, "_"));
  }

  /** A text that is the path of a file in the project, or that of a folder with a slash in it. Hidden ones stay behind. */
  addNamed(text: string): void {
    const path = resolve(this.module.folder, text);
    const isHidden = pathInProject({ root: this.root }, path)
      .split("/")
      .some((name) => name.startsWith("."));
    const isBuilt = [this.module.main, this.module.test].some(({ outputFolder }) =>
      isWithin(join(outputFolder, ".."), path),
    );
    if (
      isHidden ||
      isBuilt ||
      !isWithin(this.root, path) ||
      isWithin(this.outDir, path) ||
      isWithin(path, this.module.folder)
    )
      return;
    const kind = kindOf(path);
    if (kind === "file") this.files.set(this.placeOf(path), readBytes(path));
    else if (kind === "folder" && (text.includes("/") || text.includes(sep))) this.addFolder(path);
  }

  addFolder(folder: string): void {
    this.add(
      folder,
      filterTree(openFolder(folder, this.outDir), (path) => !isJava(path)),
    );
  }

  /** The resources, where the build would have put them. */
  addOutput({ outputFolder, resources }: SourceSet): string {
    this.add(outputFolder, resources);
    return this.placeOf(outputFolder);
  }

  /** A copied folder that holds the resources and nothing else, which saves copying them twice. */
  folderEqualTo({ resourceFolders, resources }: SourceSet): string | undefined {
    return resourceFolders
      .map((folder) => this.placeOf(folder))
      .find(
        (place) =>
          [...this.files.keys()].filter((path) => path.startsWith(`${place}/`)).length === resources.paths.length &&
          resources.paths.every((path) => this.files.get(`${place}/${path}`)?.equals(resources.read(path))),
      );
  }

  private add(folder: string, tree: SourceTree): void {
    for (const path of tree.paths) this.files.set(`${this.placeOf(folder)}/${path}`, tree.read(path));
  }
}
