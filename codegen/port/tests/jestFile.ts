// Writes the Jest file that runs the JUnit tests of a converted Java file.
import type { Conversion } from "../../java/index";
import type { ClassSymbol, MethodSymbol } from "../../java/types/index";
import { specifierOf } from "../output/modules";
import type { TestSuite } from "../testSuite";
import { list, quoted } from "./code";
import type { Configuration } from "./configuration";
import { JupiterClass } from "./jupiterClass";
import { isUserClass, Linker } from "./linker";
import { classesNamedFrom } from "./members";
import { foreignTestsOf } from "./otherTests";
import { checkTestClass, Unsupported } from "./understood";
import { VintageClass } from "./vintageClass";
import { isVintageClass, runnerOf } from "./vintageDiscovery";

const ENGINES = "org.junit.internal.engine";

export type Test = MethodSymbol | ClassSymbol;

/** What the Jest files of one module share. */
export interface SuiteScope {
  readonly suite: TestSuite;
  readonly conversion: Conversion;
  readonly configuration: Configuration;
  /** The module that sets the tests' surroundings up. */
  readonly settingsPath: string;
  /** The Java file and line of a declaration. */
  placeOf(symbol: Test): string;
}

export class JestFile {
  readonly suite: TestSuite;
  readonly conversion: Conversion;
  readonly configuration: Configuration;
  readonly linker: Linker;
  /** A parameterised test counts once. */
  testCount = 0;
  /** Also if the build's groups leave all its tests out. */
  hasTestClass = false;
  /** Tests that cannot be run, and classes whose tests are not even known. */
  readonly refusals: { readonly symbol: Test; readonly cause: string }[] = [];
  private readonly runs: string[] = [];
  /** The descriptions of the classes that only suites run. */
  private readonly members: string[] = [];
  private readonly vintageRuns = new Set<ClassSymbol>();
  /** The classes of JUnit 3 and 4 that are run, or that a suite may name. */
  private readonly described = new Map<ClassSymbol, VintageClass>();

  constructor(
    private readonly scope: SuiteScope,
    readonly path: string,
  ) {
    ({ suite: this.suite, conversion: this.conversion, configuration: this.configuration } = scope);
    this.linker = new Linker(scope.conversion, path);
  }

  /** Adds what the engines find in a class. */
  addClass(symbol: ClassSymbol): void {
    if (symbol.isInterface || symbol.isPrivate || symbol.outerInstance) return;
    if (symbol.isAbstract && runnerOf(symbol) !== "Enclosed") return;
    const jupiter = new JupiterClass(this, symbol);
    if (jupiter.hasTests) this.runs.push(this.description("jupiter", jupiter.write()));
    const isVintage = isVintageClass(symbol);
    if (isVintage && this.describe(symbol).hasTests) this.vintageRuns.add(symbol);
    if (isVintage || jupiter.isTestClass) this.hasTestClass = true;
    else this.addForeign(symbol);
  }

  addFailing(title: string, names: readonly string[], cause: string): void {
    const args = [quoted(title), list((names.length > 0 ? names : [title]).map(quoted)), quoted(cause)];
    this.hasTestClass = true;
    this.testCount += names.length || 1;
    this.runs.push(`${this.linker.helper("failing")}(${args.join(", ")})`);
  }

  /** Comes after the last class, since a suite may name one that is also run by itself. */
  describeVintageClasses(): void {
    if (this.vintageRuns.size === 0) return;
    const hasSuite = [...this.described.keys()].some((symbol) => runnerOf(symbol) === "suite method");
    for (const [symbol, one] of this.described)
      (this.vintageRuns.has(symbol) ? this.runs : this.members).push(this.description("vintage", one.write(hasSuite)));
  }

  /** Undefined if it would run nothing. */
  write(): string | undefined {
    const { runs, members } = this;
    if (runs.length === 0) return undefined;
    const run = this.linker.helper("runTests") + (runs.length > 1 ? list(runs, "()") : `(${runs[0]})`);
    const body = [...members, run].map((statement) => `${statement};\n`).join("\n");
    const settings = `import ${quoted(specifierOf(this.path, this.scope.settingsPath))};`;
    return `${[settings, ...this.linker.importsFor(body)].join("\n")}\n\n${body}`;
  }

  /** What `write` gives, or else what `instead` makes of the reason why it cannot. */
  attempt<T>(write: () => T, instead: (cause: Unsupported) => T): T {
    const [tests, refusals] = [this.testCount, this.refusals.length];
    try {
      return write();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      [this.testCount, this.refusals.length] = [tests, refusals];
      return instead(error);
    }
  }

  /** A test that fails with the cause. One that is skipped needs no line in the report. */
  stub(test: Test, cause: Unsupported, isSkipped: boolean): string {
    this.testCount++;
    if (!isSkipped) this.refusals.push({ symbol: test, cause: cause.message });
    return `tests.test(${quoted(test.name)}, ${this.refusal(test, cause)})`;
  }

  refusal(symbol: Test, { message }: Unsupported): string {
    return `() => ${this.linker.helper("refuse")}(${quoted(`${this.scope.placeOf(symbol)}: ${message}`)})`;
  }

  private description(engine: "jupiter" | "vintage", args: string): string {
    const { linker } = this;
    const name = engine === "jupiter" ? "JupiterClass" : "VintageClass";
    return `${linker.helper(engine)}(${linker.classValue(linker.findClass(`${ENGINES}.${engine}.${name}`))}, ${args})`;
  }

  /** With the classes that it may run in turn. */
  private describe(symbol: ClassSymbol): VintageClass {
    const known = this.described.get(symbol);
    if (known) return known;
    const one = new VintageClass(this, symbol);
    this.described.set(symbol, one);
    const named = runnerOf(symbol) === "suite method" ? classesNamedFrom(symbol, isUserClass) : [];
    const runnable = named.filter((other) => !other.isAbstract && !other.outerInstance && isVintageClass(other));
    for (const member of [...one.members, ...runnable]) this.describe(member);
    return one;
  }

  private addForeign(symbol: ClassSymbol): void {
    const tests = foreignTestsOf(symbol, this.suite);
    if (!tests) return;
    this.attempt(
      () => checkTestClass(symbol, []),
      ({ message }) => {
        this.addFailing(
          symbol.name,
          tests.map(({ name }) => name),
          `${this.scope.placeOf(symbol)}: ${message}`,
        );
        for (const test of tests.length > 0 ? tests : [symbol]) this.refusals.push({ symbol: test, cause: message });
      },
    );
  }
}
