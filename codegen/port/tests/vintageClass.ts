// Describes a class with tests of JUnit 3 or 4 to VintageClass.java.
import { type ClassSymbol, type FieldSymbol, isClass, type MethodSymbol } from "../../java/types/index";
import { classesOf, JUNIT4, junit4Annotation, textOf } from "./annotations";
import { annotationCalls, block, chain, fieldEntry, getter, list, methodEntry, quoted, symbolOf } from "./code";
import { isInGroups } from "./groups";
import type { JestFile } from "./jestFile";
import { jupiterTestsOf } from "./jupiterDiscovery";
import { extendsClass, sortedBy } from "./members";
import { checkAnnotations, checkTestClass, checkWhole, possibleTestsOf, Unsupported } from "./understood";
import {
  annotatedFields,
  annotatedMethods,
  categoriesOf,
  isJUnit3Test,
  isMethodRule,
  isTestCase,
  methodsWithoutParameters,
  rulesOf,
  type Runner,
  runnerNameOf,
  runnerOf,
  suiteMethodOf,
} from "./vintageDiscovery";

const PARAMETERIZED = "runners.Parameterized$";
/** For each annotation, what the engine calls such a method. */
const STEPS = {
  BeforeClass: "beforeAll",
  [`${PARAMETERIZED}BeforeParam`]: "beforeParam",
  Before: "beforeEach",
  After: "afterEach",
  [`${PARAMETERIZED}AfterParam`]: "afterParam",
  AfterClass: "afterAll",
};

export class VintageClass {
  private readonly runner: Runner;
  /** Also those that the build's groups leave out. */
  private readonly declared: readonly MethodSymbol[];
  private readonly tests: readonly MethodSymbol[];

  constructor(
    private readonly file: JestFile,
    readonly symbol: ClassSymbol,
  ) {
    this.runner = runnerOf(symbol);
    const annotated = this.runner === "Suite" || this.runner === "Enclosed" ? [] : annotatedMethods(symbol, "Test");
    this.declared = this.isOldStyle
      ? methodsWithoutParameters(symbol).filter((method) => method.isPublic && isJUnit3Test(method))
      : annotated;
    this.tests = this.declared.filter((test) => isInGroups(file.suite, new Set([symbol, test].flatMap(categoriesOf))));
  }

  /** False if the build's groups leave out all that it has. */
  get hasTests(): boolean {
    return this.tests.length > 0 || this.declared.length === 0 || this.runner === "suite method";
  }

  /** The classes of a `Suite` or of `Enclosed`. */
  get members(): ClassSymbol[] {
    if (this.runner === "Enclosed")
      return this.symbol.memberClasses.filter((one) => one.isPublic && !one.isAbstract).reverse();
    const types = this.runner === "Suite" ? classesOf(junit4Annotation(this.symbol, "runners.Suite$SuiteClasses")) : [];
    return types.flatMap((type) => (type.kind === "class" ? [type.symbol] : []));
  }

  /** The arguments that describe it. In a suite, a `TestCase` may be named after any of its methods. */
  write(isInSuite: boolean): string {
    const statements = this.file.attempt(
      () => this.statements(isInSuite),
      (cause) => this.stubs(cause),
    );
    const ignored = junit4Annotation(this.symbol, "Ignore") ? ["tests.disabled()"] : [];
    return `${this.file.linker.classLiteral(this.symbol.rawType)}, (tests) => ${block([...ignored, ...statements])}`;
  }

  private get isOldStyle(): boolean {
    return isTestCase(this.symbol) && (this.runner === "JUnit3" || this.runner === "suite method");
  }

  private stubs(cause: Unsupported): string[] {
    const { symbol } = this;
    const possible = jupiterTestsOf(symbol).length > 0 ? [] : possibleTestsOf(symbol);
    const tests = [...new Set([...this.tests, ...possible])];
    return [
      `tests.create(${this.file.refusal(symbol, cause)})`,
      ...(tests.length > 0 ? tests : [symbol]).map((test) => this.stub(test, cause)),
    ];
  }

  private stub(test: MethodSymbol | ClassSymbol, cause: Unsupported): string {
    const isIgnored = !this.isOldStyle && junit4Annotation(test, "Ignore") !== undefined;
    const start = this.file.stub(test, cause, isIgnored || junit4Annotation(this.symbol, "Ignore") !== undefined);
    return chain(start, isIgnored ? ["disabled()"] : []);
  }

  private statements(isInSuite: boolean): string[] {
    const { symbol, runner } = this;
    const { linker } = this.file;
    if (runner === "unknown") throw new Unsupported(`@RunWith(${runnerNameOf(symbol)}) is not supported`);
    checkTestClass(symbol, [...this.declared, ...jupiterTestsOf(symbol)]);
    const suite = runner === "suite method" ? this.suiteMethod() : [];
    if (this.isOldStyle) return [...suite, ...this.testCase(isInSuite || suite.length > 0)];
    if (suite.length > 0 && this.declared.length === 0) return suite;
    const annotations = annotationCalls(symbol, linker);
    return [
      ...suite,
      ...(annotations.length > 0 ? [chain("tests", annotations)] : []),
      ...(runner === "Suite" || runner === "Enclosed" ? [this.suiteOf()] : this.creation()),
      ...(["ClassRule", "Rule"] as const).flatMap((kind) => rulesOf(symbol, kind).map((rule) => this.rule(rule, kind))),
      ...Object.entries(STEPS).flatMap(([annotation, kind]) =>
        annotatedMethods(symbol, annotation).map((step) => {
          checkForm(step, !kind.endsWith("Each"), kind.endsWith("Param"));
          return methodEntry(kind, step, linker);
        }),
      ),
      ...this.testEntries(),
    ];
  }

  private suiteMethod(): string[] {
    const method = suiteMethodOf(this.symbol);
    if (!method?.isStatic) throw new Unsupported(`${this.symbol.name} needs a public static suite()`);
    this.file.testCount++;
    return [`tests.suiteMethod(${getter(method, this.file.linker)})`];
  }

  private suiteOf(): string {
    const { symbol, file } = this;
    const named = junit4Annotation(symbol, "runners.Suite$SuiteClasses");
    if (this.runner === "Suite" && !named) throw new Unsupported(`${symbol.name} needs @SuiteClasses`);
    classesOf(named).forEach(symbolOf);
    return `tests.suiteOf(${list(this.members.map(({ rawType }) => file.linker.classLiteral(rawType)))})`;
  }

  private testCase(isInSuite: boolean): string[] {
    const { symbol, declared } = this;
    const { linker } = this.file;
    const constructors = symbol.constructors.filter(({ isPublic }) => isPublic);
    const constructor =
      constructors.find(({ parameters }) => parameters.length === 1 && isClass(parameters[0], "java.lang.String")) ??
      constructors.find(({ parameters }) => parameters.length === 0);
    const methods = methodsWithoutParameters(symbol);
    const isUsable = constructor && symbol.isPublic && !symbol.isAbstract;
    const warnings = isUsable
      ? methods
          .filter((one) => isJUnit3Test(one) && !one.isPublic)
          .map(({ name }) => `Test method isn't public: ${name}`)
      : [`${symbol.binaryName} is not public, or has no public constructor TestCase(String name) or TestCase()`];
    if (warnings.length + declared.length === 0) warnings.push(`No tests found in ${symbol.binaryName}`);
    const callable = methods.filter(
      (one) => isInSuite && one.isPublic && !one.isStatic && !(isUsable && this.tests.includes(one)),
    );
    return [
      "tests.testCase()",
      ...(isUsable ? [methodEntry("create", constructor, linker), ...this.testEntries()] : []),
      ...callable.map((method) => methodEntry("callable", method, linker)),
      ...warnings.map((text) => `tests.warning(${quoted(text)})`),
    ];
  }

  private creation(): string[] {
    const { symbol } = this;
    const { linker } = this.file;
    const [constructor, ...others] = symbol.constructors.filter(({ isPublic }) => isPublic);
    if (this.declared.length === 0) throw new Unsupported("No runnable methods");
    if (!symbol.isPublic || symbol.isAbstract || symbol.outerInstance || !constructor || others.length > 0)
      throw new Unsupported(`${symbol.name} must be a public class with exactly one public constructor`);
    const creation = methodEntry("create", constructor, linker);
    if (this.runner !== "Parameterized") return [creation];
    const rows = annotatedMethods(symbol, `${PARAMETERIZED}Parameters`).find((one) => one.isPublic && one.isStatic);
    if (!rows) throw new Unsupported("No public static parameters method");
    const indexOf = (field: FieldSymbol): number =>
      Number(textOf(junit4Annotation(field, `${PARAMETERIZED}Parameter`)));
    const fields = sortedBy(annotatedFields(symbol, `${PARAMETERIZED}Parameter`), indexOf);
    if (fields.some((field, index) => indexOf(field) !== index || !field.isPublic))
      throw new Unsupported("the @Parameter fields must be public, and numbered from 0");
    const pattern = textOf(junit4Annotation(rows, `${PARAMETERIZED}Parameters`), "name")!;
    return [
      `tests.parameters(${quoted(pattern)}, ${getter(rows, linker)})`,
      creation,
      ...fields.map((field) => fieldEntry("field", field, linker)),
    ];
  }

  private rule(rule: FieldSymbol | MethodSymbol, annotation: "Rule" | "ClassRule"): string {
    const type = symbolOf(rule.kind === "field" ? rule.type : rule.result);
    checkWhole(type);
    const kind = annotation === "ClassRule" ? "classRule" : isMethodRule(rule) ? "methodRule" : "rule";
    const needed = kind === "methodRule" ? "MethodRule" : "TestRule";
    if (!extendsClass(type, `${JUNIT4}rules.${needed}`) || !rule.isPublic)
      throw new Unsupported(`the @${annotation} ${rule.name} must be public, and implement ${needed}`);
    if (rule.isStatic !== (junit4Annotation(rule, "ClassRule") !== undefined))
      throw new Unsupported(`the @${annotation} ${rule.name} must ${rule.isStatic ? "not " : ""}be static`);
    return `tests.${kind}(${getter(rule, this.file.linker)})`;
  }

  private testEntries(): string[] {
    if (!this.isOldStyle) for (const test of this.declared) checkForm(test, false, false);
    return this.tests.map((test) =>
      this.file.attempt(
        () => this.test(test),
        (cause) => this.stub(test, cause),
      ),
    );
  }

  private test(test: MethodSymbol): string {
    const { linker } = this.file;
    checkAnnotations(test);
    const annotation = this.isOldStyle ? undefined : junit4Annotation(test, "Test");
    const expected = classesOf(annotation, "expected").filter((type) => !isClass(type, `${JUNIT4}Test$None`));
    const timeout = Number(textOf(annotation, "timeout"));
    const entry = methodEntry("test", test, linker, [
      ...expected.map((type) => `expects(${linker.classLiteral(type)})`),
      ...(timeout > 0 ? [`timeout(${timeout})`] : []),
      ...(annotation && junit4Annotation(test, "Ignore") ? ["disabled()"] : []),
      ...annotationCalls(test, linker),
    ]);
    this.file.testCount++;
    return entry;
  }
}

/** JUnit 4 runs nothing of a class in which one method has the wrong form. */
function checkForm(method: MethodSymbol, isStatic: boolean, mayHaveParameters: boolean): void {
  const { name, isPublic, result, parameters } = method;
  if (
    !isPublic ||
    result.kind !== "void" ||
    method.isStatic !== isStatic ||
    (parameters.length > 0 && !mayHaveParameters)
  )
    throw new Unsupported(
      `the method ${name} must be public${isStatic ? " static" : ", not static,"} void, without parameters`,
    );
}
