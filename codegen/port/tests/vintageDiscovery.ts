// Finds the tests, the lifecycle methods and the rules of JUnit 3 and 4.
import { ancestorsOf, type ClassSymbol, type FieldSymbol, type MethodSymbol } from "../../java/types/index";
import { classesOf, enumNameOf, JUNIT4, junit4Annotation, nameOf, textOf } from "./annotations";
import { extendsClass, haveOneSignature, inDefaultOrder, sortedBy, superclassesOf } from "./members";

const RUNNERS: Readonly<Record<string, Runner | undefined>> = {
  "runners.JUnit4": "JUnit4",
  "runners.BlockJUnit4ClassRunner": "JUnit4",
  "runners.Parameterized": "Parameterized",
  "runners.Suite": "Suite",
  "runners.AllTests": "suite method",
  "experimental.runners.Enclosed": "Enclosed",
};

export type Runner = "JUnit3" | "JUnit4" | "Parameterized" | "Suite" | "Enclosed" | "suite method" | "unknown";

/** JUnit asks for `@RunWith`, then for a `suite` method, and then whether it is a `TestCase`. */
export function runnerOf(symbol: ClassSymbol): Runner {
  const name = runnerNameOf(symbol);
  if (name) return RUNNERS[name.replace(JUNIT4, "")] ?? "unknown";
  return suiteMethodOf(symbol) ? "suite method" : isTestCase(symbol) ? "JUnit3" : "JUnit4";
}

export function runnerNameOf(symbol: ClassSymbol): string | undefined {
  const annotation = junit4Annotation(symbol, "runner.RunWith");
  return annotation && (classesOf(annotation).map(nameOf)[0] ?? "an unknown class");
}

export function isTestCase(symbol: ClassSymbol): boolean {
  return extendsClass(symbol, "junit.framework.TestCase");
}

/** Whether JUnit 4 takes it for a test class at all. */
export function isVintageClass(symbol: ClassSymbol): boolean {
  return (
    runnerOf(symbol) !== "JUnit4" || runnerNameOf(symbol) !== undefined || annotatedMethods(symbol, "Test").length > 0
  );
}

export function suiteMethodOf(symbol: ClassSymbol): MethodSymbol | undefined {
  const givesTests = ({ result }: MethodSymbol): boolean =>
    result.kind === "class" && extendsClass(result.symbol, "junit.framework.Test");
  return declaredMethods(symbol).find(
    (one) => one.name === "suite" && one.isPublic && one.parameters.length === 0 && givesTests(one),
  );
}

/** From the class up to its superclasses, each in the order that it asks for. */
function declaredMethods(symbol: ClassSymbol): MethodSymbol[] {
  return superclassesOf(symbol)
    .filter(({ packageName }) => packageName !== "junit.framework")
    .flatMap((one) =>
      enumNameOf(junit4Annotation(one, "FixMethodOrder")) === "NAME_ASCENDING"
        ? sortedBy(one.methods, ({ name }) => name)
        : inDefaultOrder(one.methods),
    );
}

function withoutShadowed(methods: readonly MethodSymbol[]): MethodSymbol[] {
  return methods.filter((method) => methods.find((other) => haveOneSignature(other, method)) === method);
}

/** An annotated method stays a test, or a step, when one without the annotation overrides it. */
export function annotatedMethods(symbol: ClassSymbol, annotation: string): MethodSymbol[] {
  const methods = withoutShadowed(declaredMethods(symbol).filter((one) => junit4Annotation(one, annotation)));
  return annotation === "Before" || annotation === "BeforeClass" ? methods.reverse() : methods;
}

export function annotatedFields(symbol: ClassSymbol, annotation: string): FieldSymbol[] {
  return superclassesOf(symbol)
    .flatMap(({ fields }) => sortedBy(fields, ({ name }) => name))
    .filter((field) => junit4Annotation(field, annotation));
}

/** The methods after which a `TestCase` can be named. */
export function methodsWithoutParameters(symbol: ClassSymbol): MethodSymbol[] {
  return withoutShadowed(declaredMethods(symbol).filter(({ parameters }) => parameters.length === 0));
}

export function isJUnit3Test({ name, result }: MethodSymbol): boolean {
  return name.startsWith("test") && result.kind === "void";
}

export function isMethodRule(rule: FieldSymbol | MethodSymbol): boolean {
  const type = rule.kind === "field" ? rule.type : rule.result;
  return type.kind === "class" && !extendsClass(type.symbol, `${JUNIT4}rules.TestRule`);
}

/** From the innermost: a higher `order`, then a `MethodRule`, then one that a method gives. */
export function rulesOf(symbol: ClassSymbol, annotation: "Rule" | "ClassRule"): (FieldSymbol | MethodSymbol)[] {
  const all = [...annotatedMethods(symbol, annotation), ...annotatedFields(symbol, annotation)];
  return sortedBy(
    sortedBy(all, (rule) => Number(!isMethodRule(rule))),
    (rule) => -Number(textOf(junit4Annotation(rule, annotation), "order")),
  );
}

/** The names of its categories, and of those that they extend. */
export function categoriesOf(symbol: ClassSymbol | MethodSymbol): string[] {
  return classesOf(junit4Annotation(symbol, "experimental.categories.Category")).flatMap((type) =>
    type.kind === "class" ? ancestorsOf(type.symbol).map(({ binaryName }) => binaryName) : [nameOf(type)],
  );
}
