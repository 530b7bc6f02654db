// Ports a Java library: reads the project, converts it with its tests, and updates an npm package or several.
import { join, resolve } from "node:path";
import { type Diagnostic, hasErrors } from "../diagnostic";
import { isWithin } from "../files/findFiles";
import { displayPath, UserError } from "../files/userError";
import { realPathOf } from "../files/writeFiles";
import { convertJava, type ConvertSettings } from "../java/index";
import { ASSETS } from "./assetFolder";
import { hasTests, type Ignored, type JavaProject, pathInProject, readProject } from "./input/project";
import { supportModules } from "./output/classPath";
import { commit, recover } from "./output/commit";
import { linkPackages } from "./output/crossImports";
import { layoutOf, WORKSPACES_FOLDER } from "./output/layout";
import { lineTables } from "./output/lineTables";
import { withLock } from "./output/lock";
import { packageJsonFiles } from "./output/packageJson";
import { RESOURCES_MODULE } from "./output/resources";
import { asText, scaffolding } from "./output/scaffolding";
import { testSuiteOf } from "./output/testFiles";
import { planUpdate } from "./output/update";
import { type RankedCause, rankCauses, reportPage } from "./report";
import { rootsOf } from "./roots";
import { jestFiles } from "./tests/index";

export type PortOptions = ConvertSettings & { readonly name?: string };

export interface Port {
  readonly diagnostics: readonly Diagnostic[];
  readonly causes: readonly RankedCause[];
  readonly ignored: readonly Ignored[];
  /** Missing if an error kept the package from being written. */
  readonly summary?: {
    readonly name: string;
    readonly version: string;
    /** The name that the package had before this port, if it was another. */
    readonly formerName?: string;
    /** The names of the packages, where there are several. */
    readonly workspaces?: readonly string[];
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
  const { ignored, modules } = project;
  checkApart(project, outDir);
  const layout = layoutOf(project, options.name, options.sourcePaths);
  const suites = layout.packages
    .filter(({ module }) => hasTests(module))
    .map((own) => testSuiteOf(project, own, outDir));
  const roots = rootsOf(layout, options.encoding);
  const assertions = suites.some(({ suite }) => suite.enablesAssertions);
  const conversion = await convertJava({ ...options, resourcesModule: RESOURCES_MODULE, roots, assertions });
  const { files, classes } = conversion;
  const javaPathOf = (path: string): string => pathInProject(project, path);
  const tests = jestFiles(
    suites.map(({ suite }) => suite),
    conversion,
  );
  const causes = rankCauses([...conversion.causes, ...tests.causes], classes, javaPathOf);
  if (hasErrors(conversion.diagnostics)) return { diagnostics: conversion.diagnostics, causes, ignored };

  const code = linkPackages(layout, [
    ...files.map(({ path, code: content }) => ({ path, content })),
    ...tests.files,
    ...layout.packages.flatMap((own) => supportModules(layout, own, conversion)),
  ]);
  const output = [
    ...code.files,
    // The tests of two modules may read the same file.
    ...new Map(suites.flatMap((one) => one.files).map((file) => [file.path, file])).values(),
    lineTables(
      files.filter(({ javaPath }) => !isWithin(ASSETS, javaPath)),
      javaPathOf,
    ),
    ...scaffolding(layout),
    { path: "port-report.md", content: reportPage(causes) + ignoredSection(ignored) },
  ];
  const update = await withLock(outDir, async () => {
    recover(outDir);
    const planned = planUpdate(outDir, output, packageJsonFiles(layout, code.imported));
    await commit(
      outDir,
      planned,
      files.map(({ javaPath }) => javaPath),
    );
    return planned;
  });
  const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
  return {
    diagnostics: [...conversion.diagnostics, ...tests.diagnostics],
    causes,
    ignored,
    summary: {
      name: layout.name,
      version: layout.version,
      formerName: update.formerName,
      workspaces: layout.sharedRuntime ? layout.packages.map(({ name }) => name) : undefined,
      sourceFiles: sum(modules.map(({ main }) => main.sources.paths.length)),
      testFiles: sum(modules.map(({ test }) => test.sources.paths.length)),
      tests: tests.count,
      written: update.writes.length,
      removed: update.removals.length,
      kept: update.kept,
    },
  };
}

function ignoredSection(ignored: readonly Ignored[]): string {
  const items = ignored.map(({ file, what }) => `- ${asText(`${file}: ${what}`)}\n`);
  return items.length > 0 ? `\n## Ignored in the build\n\n${items.join("")}` : "";
}

/** The output has folders of its own for code, which must not mingle with the Java. */
function checkApart({ root, modules }: JavaProject, outDir: string): void {
  const realOutDir = realPathOf(outDir);
  const own = ["src", "test", WORKSPACES_FOLDER].map((name) => join(realOutDir, name));
  const samples = modules.flatMap(({ main, test }) =>
    [main.sources, test.sources].flatMap((tree) => tree.paths.slice(0, 1).map(tree.locate)),
  );
  const mingles = samples.map(realPathOf).some((path) => own.some((one) => isWithin(one, path)));
  if (realPathOf(root) !== realOutDir && !mingles) return;
  throw new UserError(
    `the package in ${displayPath(outDir)} would share its folders with the Java sources`,
    "Give --out-dir a folder of its own.",
  );
}
