// Finds tests and lifecycle methods as JUnit's user guides describe it.
import {
  ancestorsOf,
  type AnnotationUse,
  type ClassSymbol,
  erasure,
  type FieldSymbol,
  type MethodSymbol,
  missingSupertype,
  overrides,
  typeText,
} from "../../java/types/index";
import { classOf, constantsOf, enumNameOf, findAnnotation, JUNIT4, JUPITER, PARAMS, textOf } from "./annotations";

const JUPITER_TESTS = [
  ...["Test", "RepeatedTest", "TestFactory", "TestTemplate"].map((name) => JUPITER + name),
  `${PARAMS}ParameterizedTest`,
];

export function isJUnit3(symbol: ClassSymbol): boolean {
  return ancestorsOf(symbol).some(({ binaryName }) => binaryName === "junit.framework.TestCase");
}

/** The class in `@RunWith`, by its simple name unless it is missing. */
export function runnerOf(symbol: ClassSymbol): string | undefined {
  const annotation = inheritedAnnotation(symbol, `${JUNIT4}runner.RunWith`);
  const runner = classOf(annotation);
  return annotation && (runner ? typeText(runner) : "an unknown class");
}

export function inheritedAnnotation(symbol: ClassSymbol, name: string): AnnotationUse | undefined {
  return sourceAncestors(symbol)
    .map((ancestor) => findAnnotation(ancestor, name))
    .find(Boolean);
}

/** Whether JUnit would run the class by itself. One whose superclass is missing may inherit tests. */
export function isTestClass(symbol: ClassSymbol): boolean {
  if (symbol.isAbstract || symbol.isInterface || symbol.isPrivate || symbol.outerInstance) return false;
  if (symbol.isLocal || runnerOf(symbol) === "Suite") return false;
  const mayInherit = /^Test|Tests?$|TestCase$/.test(symbol.name) && missingSupertype(symbol) !== undefined;
  return mayInherit || testsOf(symbol).length > 0 || nestedClassesOf(symbol).length > 0;
}

export function nestedClassesOf(symbol: ClassSymbol): ClassSymbol[] {
  return sourceAncestors(symbol)
    .flatMap(({ memberClasses }) => memberClasses)
    .filter((member) => member.outerInstance && !member.isPrivate && findAnnotation(member, `${JUPITER}Nested`));
}

export function testsOf(symbol: ClassSymbol): MethodSymbol[] {
  const isOldStyle = (method: MethodSymbol): boolean =>
    method.isPublic &&
    method.name.startsWith("test") &&
    method.parameters.length === 0 &&
    method.result.kind === "void";
  const tests = isJUnit3(symbol)
    ? visibleMethods(symbol).filter(isOldStyle)
    : [
        ...junit4Methods(symbol, "Test"),
        ...visibleMethods(symbol).filter(
          (method) => !method.isStatic && !method.isPrivate && findAnnotation(method, ...JUPITER_TESTS),
        ),
      ];
  return inChosenOrder(symbol, tests);
}

/** The methods to call before tests, those of superclasses first; or after them, in the opposite order of classes. */
export function lifecycleOf(symbol: ClassSymbol, when: "Before" | "After", scope: "All" | "Each"): MethodSymbol[] {
  const oldStyle = scope === "Each" && isJUnit3(symbol) && (when === "Before" ? "setUp" : "tearDown");
  const methods = [
    ...junit4Methods(symbol, when + (scope === "All" ? "Class" : "")),
    ...visibleMethods(symbol).filter((method) =>
      oldStyle
        ? method.name === oldStyle && method.parameters.length === 0
        : findAnnotation(method, JUPITER + when + scope),
    ),
  ];
  const ancestors = sourceAncestors(symbol);
  const depth = ({ owner }: MethodSymbol): number => ancestors.indexOf(owner) * (when === "Before" ? -1 : 1);
  return methods.sort((a, b) => depth(a) - depth(b));
}

export function annotatedFields(symbol: ClassSymbol, annotation: string): FieldSymbol[] {
  return sourceAncestors(symbol).flatMap(({ fields }) => fields.filter((field) => findAnnotation(field, annotation)));
}

/** The methods of the class and its ancestors in the sources that nothing overrides or hides. */
export function visibleMethods(symbol: ClassSymbol): MethodSymbol[] {
  const visible: MethodSymbol[] = [];
  for (const method of sourceAncestors(symbol).flatMap(({ methods }) => methods)) {
    const replaces = (other: MethodSymbol): boolean =>
      other.name === method.name &&
      (method.isStatic ? signature(other) === signature(method) : overrides(other, method, symbol));
    if (!visible.some(replaces)) visible.push(method);
  }
  return visible;
}

export function displayNameOf(symbol: ClassSymbol | MethodSymbol): string {
  return textOf(findAnnotation(symbol, `${JUPITER}DisplayName`)) ?? symbol.name;
}

export function isDisabled(symbol: ClassSymbol | MethodSymbol): boolean {
  return findAnnotation(symbol, `${JUPITER}Disabled`, `${JUNIT4}Ignore`) !== undefined;
}

export function sourceAncestors(symbol: ClassSymbol): ClassSymbol[] {
  return ancestorsOf(symbol).filter(({ declaration }) => declaration);
}

/** In JUnit 4 an annotated method stays a test, or a step, when one without the annotation overrides it. */
function junit4Methods(symbol: ClassSymbol, annotation: string): MethodSymbol[] {
  const found: MethodSymbol[] = [];
  for (const method of sourceAncestors(symbol).flatMap((ancestor) => (ancestor.isInterface ? [] : ancestor.methods))) {
    const isShadowed = found.some((other) => other.name === method.name);
    if (!isShadowed && findAnnotation(method, JUNIT4 + annotation)) found.push(method);
  }
  return found;
}

function signature({ parameters }: MethodSymbol): string {
  return parameters.map((type) => typeText(erasure(type), "qualified")).join();
}

/** JUnit's default order is unspecified, and here it is that of the source. */
function inChosenOrder(symbol: ClassSymbol, tests: MethodSymbol[]): MethodSymbol[] {
  const orderer = classOf(inheritedAnnotation(symbol, `${JUPITER}TestMethodOrder`));
  const order = orderer ? typeText(orderer) : enumNameOf(inheritedAnnotation(symbol, `${JUNIT4}FixMethodOrder`));
  const keyOf = (test: MethodSymbol): string | number => {
    if (order === "OrderAnnotation")
      return Number(constantsOf(findAnnotation(test, `${JUPITER}Order`))[0] ?? 2 ** 30 - 1);
    if (order === "DisplayName") return displayNameOf(test);
    return order === "MethodName" || order === "NAME_ASCENDING" ? test.name : 0;
  };
  return tests.sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}
