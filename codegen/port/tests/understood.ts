// What we do not know to be harmless may change how a test runs, so it makes that test fail by name.
import {
  type AnnotationUse,
  type AnnotationValue,
  type ClassSymbol,
  type MethodSymbol,
  missingSupertype,
} from "../../java/types/index";
import { allAnnotationsOf, type Annotated, JUNIT4, nameOf, syntaxOf } from "./annotations";
import { sourceAncestors, visibleMethods } from "./members";

/** Why a test cannot be run. It becomes a test that fails with this message. */
export class Unsupported extends Error {}

/** The packages of annotations that only compilers and checkers read. */
const HARMLESS = [
  "android.annotation",
  "androidx.annotation",
  "com.google.common.annotations",
  "com.google.errorprone.annotations",
  "com.google.j2objc.annotations",
  "edu.umd.cs.findbugs.annotations",
  "jakarta.annotation",
  "javax.annotation",
  "net.jcip.annotations",
  "org.apiguardian.api",
  "org.checkerframework",
  "org.codehaus.mojo.animal_sniffer",
  "org.eclipse.jdt.annotation",
  "org.jetbrains.annotations",
  "org.jspecify",
];

/** An annotation whose declaration we lack. It may be a test's, a lifecycle method's or an extension's. */
export function unknownAnnotationOf(symbol: Annotated): AnnotationUse | undefined {
  return allAnnotationsOf(symbol).find(
    ({ type, name }) => type.kind !== "class" && !HARMLESS.some((prefix) => name.startsWith(`${prefix}.`)),
  );
}

export function checkAnnotations(symbol: Annotated): void {
  const unknown = unknownAnnotationOf(symbol);
  if (unknown) {
    // The package of a name that a wildcard imports is a guess.
    const { unit } = symbol.kind === "class" ? symbol : symbol.owner;
    const { name } = syntaxOf(unknown).typeNode;
    throw new Unsupported(`@${unknown.name === `${unit?.packageName}.${name}` ? name : unknown.name} is not supported`);
  }
  const isError = (value: AnnotationValue): boolean =>
    value.kind === "error" || (value.kind === "array" && value.elements.some(isError));
  for (const { type, name, values } of allAnnotationsOf(symbol)) {
    if (type.kind !== "class" || !name.startsWith(JUNIT4)) continue;
    for (const [element, value] of values) {
      if (isError(value) || !type.symbol.methods.some((method) => method.name === element))
        throw new Unsupported(`the \`${element}\` of @${name} is missing or not supported`);
    }
  }
  if (symbol.kind === "method") symbol.parameterSymbols.forEach(checkAnnotations);
}

/** For a class that JUnit calls: it must lack no supertype, and override no method that our JUnit lacks. */
export function checkWhole(symbol: ClassSymbol): void {
  const missing = missingSupertype(symbol);
  if (missing) throw new Unsupported(`${nameOf(missing)} is missing`);
  for (const { unit, declaration } of sourceAncestors(symbol)) {
    const gap = unit!.problems.find(({ node }) => node.kind === "MethodDeclaration" && node.parent === declaration);
    if (gap) throw new Unsupported(gap.message);
  }
}

/** All of a test class that bears on each of its tests. */
export function checkTestClass(symbol: ClassSymbol, tests: readonly MethodSymbol[]): void {
  checkWhole(symbol);
  const fields = sourceAncestors(symbol).flatMap((one) => one.fields);
  const others = visibleMethods(symbol).filter((method) => !tests.includes(method));
  [symbol, ...symbol.constructors, ...fields, ...others].forEach(checkAnnotations);
}

/** The methods that some framework may take for tests. */
export function possibleTestsOf(symbol: ClassSymbol): MethodSymbol[] {
  return visibleMethods(symbol).filter((method) => !method.isStatic && unknownAnnotationOf(method));
}
