// Gives Jest the tests that a module's build would run.
import { join, posix } from "node:path";
import { type Diagnostic, locate } from "../../diagnostic";
import { openSourceTree } from "../../files/sourceTree";
import type { OutputFile } from "../../files/writeFiles";
import type { Cause, Conversion, JavaRoot } from "../../java/index";
import { groupBy } from "../../java/plan/collections";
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
  const classesByModule = groupBy(conversion.classes, ({ path }) => path);
  const ofJava = sources.paths.map((path) => {
    const stem = `${outFolder}/${path.replace(/\.java$/, "")}`;
    const file = new JestFile(scope, `${stem}.test.ts`);
    for (const { symbol } of classesByModule.get(`${stem}.ts`) ?? [])
      if (suite.runsClass(symbol.binaryName)) file.addClass(symbol);
    const cause = conversion.causes.find((one) => one.blocks.kind === "file" && one.file === sources.locate(path));
    if (cause) addUnconverted(file, path, cause);
    return file;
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

function addUnconverted(file: JestFile, path: string, { file: place, line, cause }: Cause): void {
  const { suite } = file;
  const names = suite.runsClass(classNameOf(path)) ? testNamesIn(suite.sources.read(path).toString()) : [];
  if (names.length > 0 || isPickedAsTest(path, suite))
    file.addFailing(posix.basename(path, ".java"), names, `${pathInProject(suite, place)}:${line}: ${cause}`);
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
