// Tests that no engine of ours can run. They are named as well as we can, so that each fails and none vanishes.
import { type ClassSymbol, type MethodSymbol, missingSupertype } from "../../java/types/index";
import type { TestSettings } from "../testSuite";
import { nameOf } from "./annotations";
import { visibleMethods } from "./members";
import { possibleTestsOf, unknownAnnotationOf } from "./understood";

const TEST_CLASS = /^(Test|IT[A-Z])|(Tests?|TestCase|IT|Spec|Specification|Suite|Properties)$/;
const TEST_FRAMEWORK = /test|spec|junit|jqwik|quickcheck|cucumber|fuzz/i;

/** Its methods that may be tests, if the class may belong to a framework or extend a base class that we lack. */
export function foreignTestsOf(symbol: ClassSymbol, settings: TestSettings): MethodSymbol[] | undefined {
  const annotated = possibleTestsOf(symbol);
  const missing = missingSupertype(symbol);
  const unknown = [symbol, ...visibleMethods(symbol), ...symbol.fields].flatMap(
    (one) => unknownAnnotationOf(one)?.name ?? [],
  );
  const causes = [...unknown, ...(missing ? [nameOf(missing)] : [])];
  // A build without patterns looks at every class, and most helpers are no tests.
  const isPicked =
    TEST_CLASS.test(symbol.name) || !settings.runsClass(`${symbol.packageName}.Helper`.replace(/^\./, ""));
  if (!causes.some((name) => isPicked || TEST_FRAMEWORK.test(name))) return undefined;
  if (annotated.length > 0) return annotated;
  return visibleMethods(symbol).filter(
    (one) => one.isPublic && !one.isStatic && one.result.kind === "void" && (!missing || one.name.startsWith("test")),
  );
}

/** The names of what looks like a test in Java that could not be converted. */
export function testNamesIn(java: string): string[] {
  const code = java.replace(/"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|\/\*[^]*?\*\/|\/\/.*/g, " ");
  const annotated =
    /@[\w.]*(?:Test|TestFactory|TestTemplate|Theory|Property)\b[^;]*?(?<![@.\w$])([\w$]+)\s*\([^()]*(?:\([^()]*\)[^()]*)*\)\s*(?:throws\b[^{;]*)?\{/;
  const oldStyle = /\bpublic\s+void\s+(test[\w$]*)\s*\(\s*\)/;
  return [...code.matchAll(new RegExp(`${annotated.source}|${oldStyle.source}`, "g"))].map(
    ([, one, other]) => one ?? other,
  );
}

export function looksLikeTests(className: string): boolean {
  return TEST_CLASS.test(className);
}
