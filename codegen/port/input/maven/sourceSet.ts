// The sources and resources of a Maven module, or those of its tests.
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { isWithin } from "../../../files/findFiles";
import { filterTree, type SourceTree } from "../../../files/sourceTree";
import type { Reading, SourceSet } from "../module";
import { isJava, javaByPackage, mergeTrees, moveFiles, otherSourcesIn, selectFiles } from "../trees";
import { type Element, elementsAt, listAt, textAt } from "./element";
import { filtered } from "./filtering";
import type { Pom } from "./pom";

export const COMPILER = "maven-compiler-plugin";
export const RESOURCES = "maven-resources-plugin";
export const HELPER = "build-helper-maven-plugin";
export const TEMPLATING = "templating-maven-plugin";

export type Kind = "main" | "test";

export class SourceSetReader {
  private readonly outputFolder: string;

  constructor(
    private readonly pom: Pom,
    private readonly kind: Kind,
    private readonly reading: Reading,
  ) {
    this.outputFolder = pom.property(`project.build.${this.named("outputDirectory")}`)!;
  }

  read(): Omit<SourceSet, "dependencies"> {
    const roots = this.sourceRoots();
    const languages = ["kotlin", "groovy", "scala"].map((language) => this.open(`src/${this.kind}/${language}`));
    const resources = this.resources();
    return {
      sources: this.compiled(roots),
      otherSources: otherSourcesIn([...roots, ...languages]),
      resources: this.combined(resources),
      resourceFolders: resources.map(({ folder }) => folder),
      outputFolder: this.outputFolder,
    };
  }

  /** Maven's name for the tests' twin of a setting: `compile` and `testCompile`. */
  private named(name: string): string {
    return this.kind === "main" ? name : `test${name[0].toUpperCase()}${name.slice(1)}`;
  }

  /** The same for goals: `add-source` and `add-test-source`. */
  private hyphenated(name: string): string {
    return this.kind === "main" ? name : name.replace("-", "-test-");
  }

  private open(folder: string): SourceTree {
    const unknown = /\$\{[^}]*\}/.exec(folder)?.[0];
    if (unknown) this.reading.ignore(this.pom.file, `A folder is not read, since ${unknown} has no value here.`);
    return this.reading.open(resolve(this.pom.folder, folder));
  }

  private sourceRoots(): SourceTree[] {
    const { pom, reading } = this;
    const added = pom.executions(HELPER, this.hyphenated("add-source"));
    const templates = pom.executions(TEMPLATING, this.hyphenated("filter-sources")).map(({ configuration }) => {
      const folder = textAt(configuration, this.named("sourceDirectory")) ?? `src/${this.kind}/java-templates`;
      return filtered(this.open(folder), pom, configuration, reading);
    });
    return [
      this.open(pom.property(`project.build.${this.named("sourceDirectory")}`)!),
      ...added.flatMap(({ configuration }) => listAt(configuration, "sources")).map((folder) => this.open(folder)),
      ...templates,
      javaByPackage(this.open(join(pom.property("project.build.directory")!, this.hyphenated("generated-sources")))),
    ];
  }

  private compiled(roots: readonly SourceTree[]): SourceTree {
    const goal = this.named("compile");
    const runs = this.pom.executions(COMPILER, goal, `default-${goal}`);
    const parts = runs.flatMap(({ id, configuration }) => {
      const output = textAt(configuration, "outputDirectory") ?? "";
      if (textAt(configuration, "multiReleaseOutput") === "true" || output.includes("META-INF/versions")) {
        this.reading.ignore(this.pom.file, `The classes that ${id} compiles for later versions of Java are left out.`);
        return [];
      }
      const own = listAt(configuration, "compileSourceRoots").map((folder) => this.open(folder));
      const [includes, excludes] = ["includes", "excludes"].map((name) => listAt(configuration, this.named(name)));
      return (own.length > 0 ? own : roots).map((root) => selectFiles(root, includes, excludes));
    });
    // Where javac's runs are turned off, another compiler such as Kotlin's takes the Java too.
    return filterTree(mergeTrees(runs.length > 0 ? parts : roots), isJava);
  }

  private resources(): Resource[] {
    const { pom, outputFolder } = this;
    const goal = this.named("resources");
    const added = pom.executions(HELPER, this.hyphenated("add-resource"));
    const listed = [
      ...elementsAt(pom.project, `build/${goal}/*`),
      ...added.flatMap(({ configuration }) => elementsAt(configuration, "resources/*")),
    ];
    const usual = pom
      .executions(RESOURCES, goal, `default-${goal}`)
      .flatMap(({ configuration }) => listed.map((one) => this.resource(one, outputFolder, configuration)));
    const copied = pom.executions(RESOURCES, "copy-resources").flatMap(({ configuration }) => {
      const output = resolve(pom.folder, textAt(configuration, "outputDirectory") ?? "");
      const resources = isWithin(outputFolder, output) ? elementsAt(configuration, "resources/*") : [];
      return resources.map((one) => this.resource(one, output, configuration));
    });
    return [...usual, ...copied].flat();
  }

  private resource(element: Element, output: string, configuration: Element | undefined): Resource[] {
    const [directory, targetPath = ""] = [textAt(element, "directory"), textAt(element, "targetPath")];
    if (directory === undefined || textAt(configuration, "skip") === "true") return [];
    const target = resolve(output, targetPath);
    if (!isWithin(this.outputFolder, target) || targetPath.includes("${")) {
      const shown = isAbsolute(directory) ? relative(this.pom.folder, directory) : directory;
      this.reading.ignore(
        element.file,
        `The resources of ${shown} are left out: their targetPath is not on the class path.`,
      );
      return [];
    }
    const [includes, excludes] = ["includes", "excludes"].map((name) => listAt(element, name));
    const files = selectFiles(this.open(directory), includes, excludes);
    const isFiltered = textAt(element, "filtering") === "true";
    const prefix = relative(this.outputFolder, target).replaceAll(sep, "/") || ".";
    const content = isFiltered ? filtered(files, this.pom, configuration, this.reading) : files;
    return [
      {
        folder: resolve(this.pom.folder, directory),
        files: moveFiles(content, (path) => `${prefix}/${path}`),
        overwrites: isFiltered || textAt(configuration, "overwrite") === "true",
      },
    ];
  }

  /** A file that is merely copied does not replace one that is there. */
  private combined(resources: readonly Resource[]): SourceTree {
    const overwriting = resources.filter(({ overwrites }) => overwrites).reverse();
    return mergeTrees([...overwriting, ...resources].map(({ files }) => files));
  }
}

interface Resource {
  readonly folder: string;
  readonly files: SourceTree;
  readonly overwrites: boolean;
}
