// Writes the Jest file that runs the JUnit tests of a converted Java file.
import { type ClassSymbol, type MethodSymbol, missingSupertype } from "../../java/types/index";
import {
  type Annotated,
  checkAnnotations,
  classOf,
  constantsOf,
  enumNameOf,
  findAnnotation,
  JUNIT4,
  JUPITER,
  PARAMS,
  textOf,
  Unsupported,
} from "./annotations";
import {
  annotatedFields,
  displayNameOf,
  inheritedAnnotation,
  isDisabled,
  isJUnit3,
  nestedClassesOf,
  runnerOf,
  sourceAncestors,
  testsOf,
  visibleMethods,
} from "./discovery";
import type { Linker } from "./linker";
import { argumentOf, sourcesOf } from "./sources";
import { argumentsOf, stepsOf } from "./steps";

const MILLISECONDS: Readonly<Record<string, number>> = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1e3,
  MINUTES: 6e4,
  HOURS: 3.6e6,
  DAYS: 8.64e7,
};

const quoted = (text: string): string => JSON.stringify(text);
const block = (lines: readonly string[]): string => `{\n${lines.join("\n").replace(/(^|\n)(?=.)/g, "$1  ")}\n}`;

/** A test that cannot be run, or a class whose tests are not even known. */
export interface Refusal {
  readonly symbol: MethodSymbol | ClassSymbol;
  readonly cause: string;
}

export class JestFile {
  /** A parameterised test counts once. */
  testCount = 0;
  readonly refusals: Refusal[] = [];

  constructor(
    private readonly linker: Linker,
    /** The Java file and line of a declaration. */
    private readonly placeOf: (symbol: MethodSymbol | ClassSymbol) => string,
  ) {}

  write(classes: readonly ClassSymbol[], resourceFolders: readonly string[]): string {
    const statements = classes.map((symbol) => this.topClass(symbol));
    if (resourceFolders.length > 0) {
      statements.unshift(`${this.linker.helper("addResourceFolders")}(${resourceFolders.map(quoted).join(", ")});`);
    }
    const body = statements.join("\n\n");
    return `${this.linker.importsFor(body).join("\n")}\n\n${body}\n`;
  }

  private topClass(symbol: ClassSymbol): string {
    const start = `${this.linker.helper("testClass")}(${quoted(displayNameOf(symbol))}`;
    return this.orStubs(symbol, start, () => {
      const runner = runnerOf(symbol);
      if (runner === "Parameterized") return this.parameterizedClass(symbol);
      if (runner && runner !== "JUnit4") throw new Unsupported(`@RunWith(${runner}) is not supported`);
      return `${start}, () => ${this.creation(symbol)}, (tests) => ${this.body(symbol)});`;
    });
  }

  private nestedClass(symbol: ClassSymbol): string {
    const start = `tests.nested(${quoted(displayNameOf(symbol))}`;
    return this.orStubs(
      symbol,
      start,
      () => `${start}, (outer) => ${this.creation(symbol, "outer")}, (tests) => ${this.body(symbol)});`,
    );
  }

  /** A class that is disabled or cannot run still shows each of its tests. */
  private orStubs(symbol: ClassSymbol, start: string, write: () => string): string {
    const allTests = (one: ClassSymbol): MethodSymbol[] => [...testsOf(one), ...nestedClassesOf(one).flatMap(allTests)];
    const withStubs = (stubs: string[]): string => `${start}, () => ({}), (tests) => ${block(stubs)});`;
    if (isDisabled(symbol)) return withStubs(allTests(symbol).map((test) => this.disabled(test)));
    try {
      const missing = missingSupertype(symbol);
      if (missing) throw new Unsupported(`${missing.cause ?? "a supertype"} is missing`);
      const members = sourceAncestors(symbol).flatMap((one): Annotated[] => [one, ...one.fields]);
      const tests = testsOf(symbol);
      [...members, ...visibleMethods(symbol).filter((method) => !tests.includes(method))].forEach(checkAnnotations);
      return write();
    } catch (error) {
      const stubs = allTests(symbol).map((test) =>
        isDisabled(test) ? this.disabled(test) : this.refused(test, error),
      );
      return withStubs(stubs.length > 0 ? stubs : [this.refused(symbol, error)]);
    }
  }

  private disabled(test: MethodSymbol): string {
    this.testCount++;
    return `tests.disabled(${quoted(displayNameOf(test))});`;
  }

  private refused(symbol: MethodSymbol | ClassSymbol, error: unknown): string {
    if (!(error instanceof Unsupported)) throw error;
    this.testCount++;
    this.refusals.push({ symbol, cause: error.message });
    const cause = `${this.placeOf(symbol)}: ${error.message}`;
    return `${this.linker.helper("failingTest")}(${quoted(displayNameOf(symbol))}, ${quoted(cause)});`;
  }

  private creation(symbol: ClassSymbol, outer?: string): string {
    const { constructors } = symbol;
    const constructor = constructors.find(({ parameters }) => parameters.length === 0) ?? constructors[0];
    const takesName = isJUnit3(symbol) && constructor.parameters.length === 1;
    return this.linker.construct(
      constructor,
      takesName ? [quoted(symbol.name)] : argumentsOf(constructor, this.linker),
      outer,
    );
  }

  private parameterizedClass(symbol: ClassSymbol): string {
    const { linker } = this;
    const annotation = `${JUNIT4}runners.Parameterized$Parameter`;
    const factory = visibleMethods(symbol).find((method) => findAnnotation(method, `${annotation}s`));
    if (!factory) throw new Unsupported("the class has no @Parameters method");
    const [constructor] = symbol.constructors;
    const creation = linker.construct(constructor, argumentsOf(constructor, linker, true));
    const assignments = annotatedFields(symbol, annotation).map((field) => {
      const index = Number(constantsOf(findAnnotation(field, annotation))[0]);
      return `${linker.field(field, "it")} = ${argumentOf(field.type, index, linker)};`;
    });
    const parts = [
      quoted(symbol.name),
      quoted(textOf(findAnnotation(factory, `${annotation}s`), "name")!),
      `() => ${linker.call(factory, "")}`,
      `(row) => ${assignments.length > 0 ? block([`const it = ${creation};`, ...assignments, "return it;"]) : creation}`,
      `(tests) => ${this.body(symbol)}`,
    ];
    return `${linker.helper("parameterizedClass")}(${parts.join(", ")});`;
  }

  private body(symbol: ClassSymbol): string {
    return block([
      ...stepsOf(symbol, this.linker),
      ...testsOf(symbol).map((test) => this.test(test, symbol)),
      ...nestedClassesOf(symbol).map((nested) => this.nestedClass(nested)),
    ]);
  }

  private test(test: MethodSymbol, testClass: ClassSymbol): string {
    if (isDisabled(test)) return this.disabled(test);
    try {
      checkAnnotations(test);
      const parameterized = findAnnotation(test, `${PARAMS}ParameterizedTest`);
      const repeated = findAnnotation(test, `${JUPITER}RepeatedTest`);
      const call = this.linker.call(test, "it", argumentsOf(test, this.linker, parameterized !== undefined));
      const [kind, ...parts] = parameterized
        ? [
            "parameterized",
            quoted(textOf(parameterized, "name")!),
            `[${sourcesOf(test, testClass, this.linker).join(", ")}]`,
            `(it, row) => ${call}`,
          ]
        : [...(repeated ? ["repeated", textOf(repeated)!] : ["test"]), `(it) => ${call}`];
      const text = [quoted(displayNameOf(test)), ...parts, ...this.expectations(test, testClass)].join(", ");
      this.testCount++;
      return `tests.${kind}(${text});`;
    } catch (error) {
      return this.refused(test, error);
    }
  }

  private expectations(test: MethodSymbol, testClass: ClassSymbol): string[] {
    const annotation = findAnnotation(test, `${JUNIT4}Test`);
    const expects = annotation?.node.kind === "Annotation" && annotation.node.names.includes("expected");
    const limit = findAnnotation(test, `${JUPITER}Timeout`) ?? inheritedAnnotation(testClass, `${JUPITER}Timeout`);
    const timeout = limit
      ? Number(textOf(limit)) * MILLISECONDS[enumNameOf(limit, "unit")!]
      : Number(textOf(annotation, "timeout"));
    const properties = [
      ...(expects ? [`throws: ${this.linker.classValue(classOf(annotation, "expected")!)}`] : []),
      ...(timeout ? [`timeout: ${timeout}`] : []),
    ];
    return properties.length > 0 ? [`{ ${properties.join(", ")} }`] : [];
  }
}
