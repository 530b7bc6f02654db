// Finds the tests of JUnit 5, and gives them their names and their order.
import { type ClassSymbol, erasure, type FieldSymbol, type MethodSymbol, typeText } from "../../java/types/index";
import { type Annotated, classesOf, findAll, findAnnotation, JUPITER, nameOf, textOf } from "./annotations";
import type { Configuration } from "./configuration";
import { hierarchyOf, inDefaultOrder, signatureOf, sortedBy, visibleMethods } from "./members";
import { Unsupported } from "./understood";

const DEFAULT_ORDER = 2 ** 30 - 1;

export function has(symbol: Annotated, annotation: string): boolean {
  return findAnnotation(symbol, JUPITER + annotation) !== undefined;
}

export function methodsOf(symbol: ClassSymbol, direction: "down" | "up"): MethodSymbol[] {
  const visible = new Set(visibleMethods(symbol));
  return hierarchyOf(symbol, direction).flatMap(({ methods }) =>
    inDefaultOrder(methods.filter((one) => visible.has(one))),
  );
}

export function fieldsOf(symbol: ClassSymbol): FieldSymbol[] {
  return hierarchyOf(symbol, "down").flatMap(({ fields }) => fields);
}

/** JUnit passes over a method that is private or static, or whose result does not suit its annotation. */
export function jupiterTestsOf(symbol: ClassSymbol): MethodSymbol[] {
  return methodsOf(symbol, "down").filter(
    (method) =>
      !method.isPrivate &&
      !method.isStatic &&
      (method.result.kind === "void" ? has(method, "Test") || has(method, "TestTemplate") : has(method, "TestFactory")),
  );
}

/** The last comes first, as the JVM lists what javac has compiled. */
export function nestedClassesOf(symbol: ClassSymbol): ClassSymbol[] {
  return hierarchyOf(symbol, "up")
    .flatMap(({ memberClasses }) => memberClasses.toReversed())
    .filter((member) => member.outerInstance && !member.isPrivate && !member.isAbstract && has(member, "Nested"));
}

export function tagsOf(symbol: Annotated): string[] {
  return findAll(symbol, `${JUPITER}Tag`).map((tag) => textOf(tag)?.trim() ?? "");
}

export function orderOf(symbol: Annotated): number {
  return Number(textOf(findAnnotation(symbol, `${JUPITER}Order`)) ?? DEFAULT_ORDER);
}

/** What annotations and the configuration choose for a class. `path` is the class and those around it, from itself. */
export class Conventions {
  constructor(
    private readonly path: readonly ClassSymbol[],
    private readonly configuration: Configuration,
  ) {}

  /** Undefined where it is JUnit's standard one. */
  displayNameOf(symbol: ClassSymbol | MethodSymbol): string | undefined {
    const written = textOf(findAnnotation(symbol, `${JUPITER}DisplayName`))?.trim();
    const generator = this.chosen(this.path, "DisplayNameGeneration", "displayname.generator", "DisplayNameGenerator");
    if (written || !generator || generator === "Standard") return written || undefined;
    const parameters = symbol.kind === "method" && symbol.parameters.length > 0 ? ` (${simpleTypes(symbol)})` : "";
    return generator === "Simple" ? symbol.name + parameters : (symbol.name + parameters).replaceAll("_", " ");
  }

  sortedTests(tests: readonly MethodSymbol[]): MethodSymbol[] {
    const orderer = this.chosen(this.path.slice(0, 1), "TestMethodOrder", "testmethod.order", "MethodOrderer");
    return sortedBy(tests, (test) => {
      if (orderer === "OrderAnnotation") return orderOf(test);
      if (orderer === "DisplayName") return this.displayNameOf(test) ?? `${test.name}(${simpleTypes(test)})`;
      return orderer === "MethodName" || orderer === "Alphanumeric" ? signatureOf(test).replace("(", " ") : 0;
    });
  }

  sortedClasses(classes: readonly ClassSymbol[]): ClassSymbol[] {
    const orderer = this.chosen(this.path, "TestClassOrder", "testclass.order", "ClassOrderer");
    return sortedBy(classes, (symbol) => {
      if (orderer === "OrderAnnotation") return orderOf(symbol);
      if (orderer === "DisplayName") return this.displayNameOf(symbol) ?? symbol.name;
      return orderer === "ClassName" ? symbol.binaryName : 0;
    });
  }

  /** The simple name of one of the classes within JUnit's `kind`. Any other would need reflection. */
  private chosen(holders: readonly ClassSymbol[], annotation: string, key: string, kind: string): string | undefined {
    const [named] = holders.flatMap((holder) => classesOf(findAnnotation(holder, JUPITER + annotation)));
    const name = named ? nameOf(named) : this.configuration.get(`${key}.default`);
    const prefix = `${JUPITER}${kind}$`;
    if (name && (!name.startsWith(prefix) || name.endsWith("IndicativeSentences")))
      throw new Unsupported(`the ${kind} ${name} is not supported`);
    return name?.slice(prefix.length);
  }
}

function simpleTypes({ parameters }: MethodSymbol): string {
  return parameters.map((type) => typeText(erasure(type))).join(", ");
}
