// Gives Jest the tests that a module's build would run.
import { join, posix } from "node:path";
import { type Diagnostic, locate } from "../../diagnostic";
import { openSourceTree } from "../../files/sourceTree";
import type { OutputFile } from "../../files/writeFiles";
import type { Cause, Conversion, JavaRoot } from "../../java/index";
import { groupBy } from "../../java/plan/collections";
import { surviving } from "../../java/syntax/crash";
import type { JavaProblem } from "../../java/types/index";
import { ASSETS } from "../assetFolder";
import { pathInProject } from "../input/project";
import { specifierOf } from "../output/modules";
import type { TestSuite } from "../testSuite";
import { quoted } from "./code";
import { Configuration } from "./configuration";
import { JestFile, type SuiteScope, type Test } from "./jestFile";
import { RUNNER } from "./linker";
import { looksLikeTests, testNamesIn } from "./otherTests";

const NO_TEST = "the test sources have no test that the build would run";

export interface PortedTests {
  readonly files: readonly OutputFile[];
  /** A parameterised test counts once. */
  readonly count: number;
  /** Why tests cannot be run. */
  readonly causes: readonly Cause[];
  /** An error here does not keep the package from being written. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Our JUnit, of which the classes that are used are converted. */
export function junitRoot(outFolder: string): JavaRoot {
  const tree = openSourceTree(join(ASSETS, "junit"));
  return { tree, outFolder, exposed: true, onDemand: true, isSubset: true, encoding: "utf-8" };
}

/** A Jest file for each Java file with tests. */
export function jestFiles(suites: readonly TestSuite[], conversion: Conversion): PortedTests {
  const modules = suites.map((suite) => filesOf(suite, conversion));
  const hasAnyTest = modules.some(({ files }) => files.some(({ hasTestClass }) => hasTestClass));
  const diagnostics = modules.flatMap(({ scope, files }) => {
    const { suite } = scope;
    // A module of several may have only helpers, or tests that another plugin runs.
    const suspect = suite.sources.paths.find((path) => !hasAnyTest || isPickedAsTest(path, suite));
    if (!suspect || files.some(({ hasTestClass }) => hasTestClass)) return [];
    const file = new JestFile(scope, `${suite.outFolder}/no-test-found.test.ts`);
    file.addFailing("the port", ["finds a test"], NO_TEST);
    files.push(file);
    const remedy = "Tests must use JUnit 3, 4 or 5, and have names that the build's patterns match.";
    const problem = { code: "unsupported-test", message: NO_TEST, remedy, start: 0, end: 0 };
    return locate(suite.sources.locate(suspect), suite.sources.read(suspect).toString(), [problem]);
  });
  const files = modules.flatMap((module) => module.files);
  const written = files.flatMap((file) => {
    const content = file.write();
    return content ? [{ path: file.path, content }] : [];
  });
  return {
    files: [...written, ...modules.map(({ scope }) => settingsModule(scope))],
    count: files.reduce((sum, { testCount }) => sum + testCount, 0),
    causes: files.flatMap(({ refusals }) => refusals.map(({ symbol, cause }) => causeOf(symbol, cause))),
    diagnostics,
  };
}

function filesOf(suite: TestSuite, conversion: Conversion): { scope: SuiteScope; files: JestFile[] } {
  const { sources, outFolder } = suite;
  const scope: SuiteScope = {
    suite,
    conversion,
    configuration: new Configuration(suite),
    settingsPath: `${outFolder}/test-settings.ts`,
    placeOf: (symbol) => `${pathInProject(suite, placeOf(symbol).file)}:${placeOf(symbol).line}`,
  };
  const classesByFile = groupBy(conversion.classes, ({ symbol, origin, path }) =>
    origin === "replace" ? path : symbol.unit!.source.path,
  );
  const ofJava = sources.paths.map((path) => {
    const module = `${outFolder}/${path.replace(/\.java$/, ".ts")}`;
    return fileOf(scope, path, classesByFile.get(sources.locate(path)) ?? classesByFile.get(module) ?? []);
  });
  const others = suite.otherSources.map((path) => {
    const file = new JestFile(scope, `${outFolder}/${path.replaceAll(".", "-")}.test.ts`);
    file.addFailing(posix.basename(path), [], `${path}: only tests in Java are ported`);
    return file;
  });
  return { scope, files: [...ofJava, ...others] };
}

function classNameOf(path: string): string {
  return path.replace(/\.java$/, "").replaceAll("/", ".");
}

function isPickedAsTest(path: string, suite: TestSuite): boolean {
  return suite.runsClass(classNameOf(path)) && looksLikeTests(posix.basename(path, ".java"));
}

/** Where the Java file was not converted, or we fail on its tests, those that its text shows fail with the cause. */
function fileOf(scope: SuiteScope, path: string, classes: Conversion["classes"]): JestFile {
  const { suite, conversion } = scope;
  const place = suite.sources.locate(path);
  const jestPath = (classes[0]?.path ?? `${suite.outFolder}/${path}`).replace(/\.\w+$/, ".test.ts");
  const crashes: JavaProblem[] = [];
  const described =
    classes.length > 0 &&
    surviving(classes[0].symbol.declaration!, crashes, () => {
      const file = new JestFile(scope, jestPath);
      for (const { symbol } of classes) if (suite.runsClass(symbol.binaryName)) file.addClass(symbol);
      file.describeVintageClasses();
      return file;
    });
  if (described) return described;
  const file = new JestFile(scope, jestPath);
  const gap = conversion.causes.find((one) => one.blocks.kind === "file" && one.file === place);
  const cause = crashes[0]?.message ?? gap?.cause;
  if (!cause) return file;
  if (crashes.length > 0) file.refusals.push({ symbol: classes[0].symbol, cause });
  const names = suite.runsClass(classNameOf(path)) ? testNamesIn(suite.sources.read(path).toString()) : [];
  if (names.length > 0 || isPickedAsTest(path, suite))
    file.addFailing(posix.basename(path, ".java"), names, `${pathInProject(suite, place)}:${gap?.line ?? 1}: ${cause}`);
  return file;
}

function settingsModule({ suite, configuration, settingsPath: path }: SuiteScope): OutputFile {
  const { workingFolder, resourceFolders, systemProperties, enablesAssertions } = suite;
  const settings = {
    workingFolder,
    resourceFolders,
    systemProperties,
    parameters: configuration.ofFile,
    enablesAssertions,
  };
  const content = `// How the Java build runs these tests.
import ${quoted(specifierOf(path, suite.resourcesModule))};
import { configure } from ${quoted(specifierOf(path, RUNNER))};

configure(${JSON.stringify(settings, undefined, 2).replace(/^ {2}"(\w+)":/gm, "  $1:")});
`;
  return { path, content };
}

function causeOf(symbol: Test, cause: string): Cause {
  const blocks =
    symbol.kind === "class"
      ? { kind: "class" as const, className: symbol.binaryName }
      : { kind: "method" as const, className: symbol.owner.binaryName, member: symbol.name };
  return { code: "unsupported-test", cause, ...placeOf(symbol), blocks };
}

function placeOf(symbol: Test): { file: string; line: number } {
  const { source, text } = (symbol.kind === "class" ? symbol : symbol.owner).unit!;
  return { file: source.path, line: text.slice(0, symbol.declaration!.nameStart).split("\n").length };
}
