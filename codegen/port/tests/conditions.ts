// JUnit 5's annotations that enable and disable tests, as calls that describe them to the engine.
import type { AnnotationUse, ClassSymbol, MethodSymbol } from "../../java/types/index";
import {
  allAnnotationsOf,
  constantsOf,
  enumNameOf,
  enumNamesOf,
  findAnnotation,
  JUPITER,
  syntaxOf,
  textOf,
  valuesOf,
} from "./annotations";
import { list, quoted } from "./code";
import type { Linker } from "./linker";
import { visibleMethods } from "./members";
import { Unsupported } from "./understood";

/** That of the class library which the runtime follows. JRE.java says the same. */
const JAVA_VERSION = 17;

export function disabling(symbol: ClassSymbol | MethodSymbol): string[] {
  const annotation = findAnnotation(symbol, `${JUPITER}Disabled`);
  return annotation ? [`disabled(${quoted(textOf(annotation) || `${symbol.name} is @Disabled`)})`] : [];
}

export function conditionsOf(symbol: ClassSymbol | MethodSymbol, testClass: ClassSymbol, linker: Linker): string[] {
  return allAnnotationsOf(symbol).flatMap((annotation) => {
    const [, effect, kind] =
      /^org\.junit\.jupiter\.api\.condition\.(Enabled|Disabled)(\w+)$/.exec(annotation.name) ?? [];
    if (!kind) return [];
    if (!syntaxOf(annotation).names.some((name) => name !== "disabledReason" && valuesOf(annotation, name).length > 0))
      throw new Unsupported(`@${effect}${kind} must say what it tests`);
    if (kind.includes("Jre"))
      return isThisJava(annotation, kind) === (effect === "Enabled")
        ? []
        : [`disabled("not for Java ${JAVA_VERSION}")`];
    const sign = effect === "Enabled" ? "" : "!";
    if (kind === "If") return [`onlyIf((it, context) => ${sign}${methodCall(annotation, testClass, linker)})`];
    return [`onlyIf(() => ${sign}${surroundingsTest(annotation, kind, linker)})`];
  });
}

function isThisJava(annotation: AnnotationUse, kind: string): boolean {
  const versionOf = (name = ""): number => Number(name.replace("JAVA_", "")) || Infinity;
  if (kind === "OnJre")
    return [...enumNamesOf(annotation).map(versionOf), ...constantsOf(annotation, "versions")].includes(JAVA_VERSION);
  const [min, max] = ["min", "max"].map((end) => {
    const number = Number(textOf(annotation, `${end}Version`));
    return number > 0 ? number : versionOf(enumNameOf(annotation, end));
  });
  return min <= JAVA_VERSION && JAVA_VERSION <= max;
}

function surroundingsTest(annotation: AnnotationUse, kind: string, linker: Linker): string {
  if (kind === "OnOs") {
    const lists = [enumNamesOf(annotation), constantsOf(annotation, "architectures").map(String)];
    return `${linker.helper("isOn")}(${lists.map((names) => list(names.map(quoted))).join(", ")})`;
  }
  const args = ["named", "matches"].map((element) => quoted(textOf(annotation, element)!));
  return `${linker.helper(kind === "IfSystemProperty" ? "propertyMatches" : "environmentMatches")}(${args.join(", ")})`;
}

function methodCall(annotation: AnnotationUse, testClass: ClassSymbol, linker: Linker): string {
  const [name, className] = textOf(annotation)!.split("#").reverse();
  const method = visibleMethods(className ? linker.findClass(className) : testClass).find(
    (candidate) => candidate.name === name && candidate.parameters.length <= 1,
  );
  if (!method) throw new Unsupported(`the condition ${name} is not found`);
  const call = linker.call(method, method.parameters.length > 0 ? ["context"] : []);
  return method.result.kind === "primitive" ? call : `${call}.booleanValue()`;
}
