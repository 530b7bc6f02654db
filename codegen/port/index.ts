// Ports a Java library: reads the project, converts it with its tests, and updates an npm package.
import { join, resolve } from "node:path";
import { type Diagnostic, hasErrors } from "../diagnostic";
import { isWithin } from "../files/findFiles";
import { openSourceTree } from "../files/sourceTree";
import { displayPath, UserError } from "../files/userError";
import { realPathOf } from "../files/writeFiles";
import { type Conversion, convertJava, type ConvertSettings } from "../java/index";
import { ASSETS } from "./assetFolder";
import { type JavaProject, pathInProject, readProject } from "./input/project";
import { commit, recover } from "./output/commit";
import { lineTables } from "./output/lineTables";
import { indexModules, RESOURCES_MODULE, resourcesModule } from "./output/modules";
import { packageJsonOf } from "./output/packageJson";
import { scaffolding } from "./output/scaffolding";
import { planUpdate } from "./output/update";
import { type RankedCause, rankCauses, reportPage } from "./report";
import { jestFiles } from "./tests/index";

export type PortOptions = ConvertSettings & { readonly name?: string };

export interface Port {
  readonly diagnostics: readonly Diagnostic[];
  readonly causes: readonly RankedCause[];
  /** Missing after an error, when nothing is written. */
  readonly summary?: {
    readonly name: string;
    readonly version: string;
    readonly sourceFiles: number;
    readonly testFiles: number;
    readonly tests: number;
    readonly written: number;
    readonly removed: number;
    /** The user's edits, which stay. */
    readonly kept: readonly string[];
  };
}

export async function portLibrary(input: string, folder: string, options: PortOptions): Promise<Port> {
  const outDir = resolve(folder);
  const project = readProject(input, outDir);
  checkApart(project, outDir);
  recover(outDir);
  const conversion = await convertProject(project, options);
  const { diagnostics, files, classes } = conversion;
  const javaPathOf = (path: string): string => pathInProject(project, path);
  const tests = jestFiles(project, conversion);
  const causes = rankCauses([...conversion.causes, ...tests.causes], classes, javaPathOf);
  if (hasErrors(diagnostics)) return { diagnostics, causes };

  const packageJson = packageJsonOf(project, options.name);
  const published = classes.filter(({ path, origin }) => path.startsWith("src/") && origin !== "sourcePath");
  const update = planUpdate(
    outDir,
    [
      ...files.map(({ path, code }) => ({ path, content: code })),
      ...indexModules(published),
      resourcesModule(project.resources),
      ...tests.files,
      lineTables(
        files.filter(({ javaPath }) => !isWithin(ASSETS, javaPath)),
        javaPathOf,
      ),
      ...scaffolding(project, packageJson.name),
      { path: "port-report.md", content: reportPage(causes) },
    ],
    packageJson,
  );
  await commit(
    outDir,
    update,
    files.map(({ javaPath }) => javaPath),
  );
  return {
    diagnostics,
    causes,
    summary: {
      name: packageJson.name,
      version: packageJson.version,
      sourceFiles: project.sources.paths.length,
      testFiles: project.tests?.paths.length ?? 0,
      tests: tests.count,
      written: update.writes.length,
      removed: update.removals.length,
      kept: update.kept,
    },
  };
}

function convertProject(project: JavaProject, options: PortOptions): Promise<Conversion> {
  const junit = openSourceTree(join(ASSETS, "junit"));
  const encoding = options.encoding ?? project.encoding;
  return convertJava({
    ...options,
    resourcesModule: RESOURCES_MODULE,
    roots: [
      { tree: project.sources, outFolder: "src", encoding },
      ...(project.tests
        ? [
            { tree: project.tests, outFolder: "test", exposed: true, encoding },
            { tree: junit, outFolder: "test", exposed: true, onDemand: true, encoding: "utf-8" },
          ]
        : []),
    ],
  });
}

/** The package has a `src` and a `test` of its own, which must not mingle with the Java. */
function checkApart(project: JavaProject, outDir: string): void {
  const sources = realPathOf(project.sources.locate(""));
  const realOutDir = realPathOf(outDir);
  if (sources !== realOutDir && !["src", "test"].some((name) => isWithin(join(realOutDir, name), sources))) return;
  throw new UserError(
    `the package in ${displayPath(outDir)} would share its folders with the Java sources`,
    "Give --out-dir a folder of its own.",
  );
}
