// Describes a class with tests of JUnit 5 to JupiterClass.java.
import {
  type ClassSymbol,
  type FieldSymbol,
  isSubclass,
  type MethodSymbol,
  missingSupertype,
  type Type,
} from "../../java/types/index";
import { enumNameOf, findAnnotation, JUPITER, PARAMS, textOf } from "./annotations";
import { annotationCalls, block, chain, fieldEntry, getter, methodEntry, quoted, symbolOf } from "./code";
import { conditionsOf, disabling } from "./conditions";
import { isInGroups } from "./groups";
import type { JestFile } from "./jestFile";
import {
  Conventions,
  fieldsOf,
  has,
  jupiterTestsOf,
  methodsOf,
  nestedClassesOf,
  orderOf,
  tagsOf,
} from "./jupiterDiscovery";
import { extensionsOf, parameterCall, parameterCalls, parametersOf, timeoutOf } from "./jupiterMembers";
import { isUserClass } from "./linker";
import { classesNamedFrom, sortedBy } from "./members";
import { sourcesOf } from "./sources";
import {
  checkAnnotations,
  checkTestClass,
  checkWhole,
  possibleTestsOf,
  unknownAnnotationOf,
  Unsupported,
} from "./understood";

const STEPS = ["BeforeAll", "BeforeEach", "AfterEach", "AfterAll"];

export class JupiterClass {
  /** The class and those that it runs within, from itself. */
  private readonly path: readonly ClassSymbol[];
  private readonly conventions: Conventions;
  private readonly tests: readonly MethodSymbol[];
  private readonly nested: readonly JupiterClass[];
  /** Whatever the build's groups. */
  readonly isTestClass: boolean;

  constructor(
    private readonly file: JestFile,
    private readonly symbol: ClassSymbol,
    around: readonly ClassSymbol[] = [],
  ) {
    this.path = [symbol, ...around];
    this.conventions = new Conventions(this.path, file.configuration);
    const known = jupiterTestsOf(symbol);
    const possible = known.length > 0 || around.length > 0 ? possibleTestsOf(symbol) : [];
    this.tests = [...new Set([...known, ...possible])].filter((test) => this.isSelected(test));
    const nested = nestedClassesOf(symbol)
      .filter((inner) => !this.path.includes(inner))
      .map((inner) => new JupiterClass(file, inner, this.path));
    this.nested = nested.filter(({ hasTests }) => hasTests);
    this.isTestClass = known.length > 0 || this.hasTests || nested.some(({ isTestClass }) => isTestClass);
  }

  get hasTests(): boolean {
    return this.tests.length > 0 || this.nested.length > 0 || (this.path.length > 1 && !!missingSupertype(this.symbol));
  }

  /** The arguments that describe it. `inherited` is why a class around it cannot run. */
  write(inherited?: Unsupported): string {
    const stubs = (cause: Unsupported): string[] => this.stubs(cause);
    const statements = inherited ? stubs(inherited) : this.file.attempt(() => this.statements(), stubs);
    return `${this.file.linker.classLiteral(this.symbol.rawType)}, (tests) => ${block(statements)}`;
  }

  /** An unknown annotation may hold any tag. */
  private isSelected(test: MethodSymbol): boolean {
    const holders = [test, ...this.path];
    return holders.some(unknownAnnotationOf) || isInGroups(this.file.suite, new Set(holders.flatMap(tagsOf)));
  }

  private get sharesInstance(): boolean {
    const written = enumNameOf(findAnnotation(this.symbol, `${JUPITER}TestInstance`));
    return (written ?? this.file.configuration.get("testinstance.lifecycle.default"))?.toUpperCase() === "PER_CLASS";
  }

  private stubs(cause: Unsupported): string[] {
    const { symbol, tests, nested } = this;
    return [
      ...disabling(symbol).map((call) => `tests.${call}`),
      "tests.create(() => ({}))",
      ...(tests.length + nested.length > 0 ? tests : [symbol]).map((test) => this.stub(test, cause)),
      ...nested.map((inner) => `tests.nested(${inner.write(cause)})`),
    ];
  }

  private stub(test: MethodSymbol | ClassSymbol, cause: Unsupported): string {
    const name = textOf(findAnnotation(test, `${JUPITER}DisplayName`));
    const isSkipped = [test, ...this.path].some((one) => has(one, "Disabled"));
    return chain(this.file.stub(test, cause, isSkipped), [
      ...(name ? [`named(${quoted(name)})`] : []),
      ...disabling(test),
      // What is not understood may be a condition, so not even the steps before the test may run.
      `onlyIf(${this.file.refusal(test, cause)})`,
    ]);
  }

  private statements(): string[] {
    const { symbol, conventions } = this;
    const { linker, configuration } = this.file;
    configuration.check();
    checkTestClass(symbol, jupiterTestsOf(symbol));
    const [constructor, ...others] = symbol.constructors;
    if (others.length > 0) throw new Unsupported(`${symbol.name} must declare a single constructor`);
    const steps = STEPS.flatMap((kind) => this.stepsOf(kind).map((method) => ({ kind, method })));
    const parameters = [constructor, ...steps.map(({ method }) => method)].flatMap((one) => one.parameterSymbols);
    const fields = fieldsOf(symbol);
    const injected = fields.filter((field) => findAnnotation(field, `${PARAMS}Parameter`));
    const rows = this.rowsOf(symbol, "ParameterizedClass", injected[0]?.type ?? constructor.parameters[0]);
    const usualTimeout = this.path.length === 1 && configuration.timeout ? [`timeout(${configuration.timeout})`] : [];
    const own = [
      ...usualTimeout,
      ...this.common(symbol),
      ...extensionsOf([symbol, ...fields, ...parameters], linker),
      ...rows,
    ];
    const nested = conventions.sortedClasses(this.nested.map((inner) => inner.symbol));
    return [
      ...(own.length > 0 ? [chain("tests", own)] : []),
      ...(this.sharesInstance ? ["tests.sharesInstance()"] : []),
      methodEntry("create", constructor, linker, parametersOf(constructor, rows.length > 0, linker)),
      ...injected.map((field) => this.injection(field)),
      ...sortedBy(fields, orderOf).flatMap((field) => this.registration(field)),
      ...fields
        .filter((field) => has(field, "io.TempDir"))
        .map((field) => fieldEntry(field.isStatic ? "staticTempDir" : "tempDir", field, linker)),
      ...steps.map(({ kind, method }) =>
        methodEntry(kind[0].toLowerCase() + kind.slice(1), method, linker, [
          ...parametersOf(method, false, linker),
          ...timeoutOf(method),
        ]),
      ),
      ...conventions.sortedTests(this.tests).map((test) =>
        this.file.attempt(
          () => this.test(test),
          (cause) => this.stub(test, cause),
        ),
      ),
      ...nested.map((inner) => `tests.nested(${this.nested.find((one) => one.symbol === inner)!.write()})`),
    ];
  }

  private stepsOf(kind: string): MethodSymbol[] {
    const methods = methodsOf(this.symbol, kind.startsWith("Before") ? "down" : "up").filter((one) => has(one, kind));
    for (const { name, isStatic, result } of methods) {
      const isMisplaced = kind.endsWith("All") ? !isStatic && !this.sharesInstance : isStatic;
      if (isMisplaced) throw new Unsupported(`the @${kind} method ${name} must ${isStatic ? "not " : ""}be static`);
      if (result.kind !== "void") throw new Unsupported(`the @${kind} method ${name} must not return a value`);
    }
    return methods;
  }

  private injection(field: FieldSymbol): string {
    const { linker } = this.file;
    const index = Math.max(Number(textOf(findAnnotation(field, `${PARAMS}Parameter`))), 0);
    const calls = [...(index > 0 ? [`at(${index})`] : []), ...parameterCalls(field, field.type, true, linker)];
    return fieldEntry("field", field, linker, parameterCall(0, calls));
  }

  /** The value may be of any subclass of the field's type. */
  private registration(field: FieldSymbol): string[] {
    if (!has(field, "extension.RegisterExtension")) return [];
    const declared = symbolOf(field.type);
    for (const symbol of classesNamedFrom(field.owner, isUserClass))
      if (isSubclass(symbol, declared)) checkWhole(symbol);
    return [`tests.register${field.isStatic ? "Static" : ""}(${getter(field, this.file.linker)})`];
  }

  private test(test: MethodSymbol): string {
    const { linker } = this.file;
    checkAnnotations(test);
    const rows = this.rowsOf(test, "ParameterizedTest", test.parameters[0]);
    const entry = methodEntry("test", test, linker, [
      ...parametersOf(test, rows.length > 0, linker),
      ...this.common(test),
      ...extensionsOf([test, ...test.parameterSymbols], linker),
      ...(rows.length > 0 ? rows : kindOf(test)),
    ]);
    this.file.testCount++;
    return entry;
  }

  private common(symbol: ClassSymbol | MethodSymbol): string[] {
    const { linker } = this.file;
    const name = this.conventions.displayNameOf(symbol);
    return [
      ...(name ? [`named(${quoted(name)})`] : []),
      ...tagsOf(symbol).map((tag) => `tagged(${quoted(tag)})`),
      ...disabling(symbol),
      ...conditionsOf(symbol, this.symbol, linker),
      ...timeoutOf(symbol),
      ...annotationCalls(symbol, linker),
    ];
  }

  private rowsOf(symbol: ClassSymbol | MethodSymbol, kind: string, firstType: Type | undefined): string[] {
    const annotation = findAnnotation(symbol, PARAMS + kind);
    if (!annotation) return [];
    if (has(symbol, "Test") || has(symbol, "RepeatedTest"))
      throw new Unsupported("a test of two kinds is not supported");
    const usual =
      this.file.configuration.get("params.displayname.default") ?? "[{index}] {argumentSetNameOrArgumentsWithNames}";
    return [
      `parameterized(${quoted(textOf(annotation, "name")!.replace("{default_display_name}", () => usual))})`,
      ...(textOf(annotation, "allowZeroInvocations") === "true" ? ["mayHaveNoRows()"] : []),
      ...sourcesOf(
        { symbol, testClass: this.symbol, firstType, sharesInstance: this.sharesInstance },
        this.file.linker,
      ),
    ];
  }
}

function kindOf(test: MethodSymbol): string[] {
  if (test.result.kind !== "void") return ["factory()"];
  if (!has(test, "TestTemplate")) return [];
  if (has(test, "Test")) throw new Unsupported("a test of two kinds is not supported");
  const repeated = findAnnotation(test, `${JUPITER}RepeatedTest`);
  return [repeated ? `repeated(${textOf(repeated)}, ${quoted(textOf(repeated, "name")!)})` : "template()"];
}
