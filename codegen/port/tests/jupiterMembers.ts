// What the annotations of a JUnit 5 class, method or parameter say, as calls that describe it to the engine.
import {
  type FieldSymbol,
  isClass,
  isSubtype,
  type LocalSymbol,
  type MethodSymbol,
  type Type,
} from "../../java/types/index";
import { type Annotated, classesOf, enumNameOf, findAll, findAnnotation, JUPITER, PARAMS, textOf } from "./annotations";
import { annotationCalls, chain, creator } from "./code";
import { has } from "./jupiterDiscovery";
import type { Linker } from "./linker";
import { Unsupported } from "./understood";

const MILLISECONDS: Readonly<Record<string, number>> = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1e3,
  MINUTES: 6e4,
  HOURS: 3.6e6,
  DAYS: 8.64e7,
};

export function timeoutOf(symbol: Annotated): string[] {
  const limit = findAnnotation(symbol, `${JUPITER}Timeout`);
  if (!limit) return [];
  if (!(Number(textOf(limit)) > 0)) throw new Unsupported("a @Timeout must be positive");
  return [`timeout(${Number(textOf(limit)) * MILLISECONDS[enumNameOf(limit, "unit")!]})`];
}

export function extensionsOf(symbols: readonly Annotated[], linker: Linker): string[] {
  return symbols.flatMap((symbol) =>
    findAll(symbol, `${JUPITER}extension.ExtendWith`)
      .flatMap((annotation) => classesOf(annotation))
      .map((type) => `extendWith(${linker.classLiteral(type)}, ${creator(type, symbol, linker)})`),
  );
}

/** `takesRow` says whether its arguments may come from a parameterised test's source. */
export function parametersOf(method: MethodSymbol, takesRow: boolean, linker: Linker): string[] {
  return method.parameterSymbols.flatMap((symbol, index) =>
    parameterCall(index, parameterCalls(symbol, method.parameters[index], takesRow, linker)),
  );
}

export function parameterCall(index: number, calls: readonly string[]): string[] {
  return calls.length > 0 ? [`parameter(${index}, (parameter) => ${chain("parameter", calls)})`] : [];
}

export function parameterCalls(
  symbol: LocalSymbol | FieldSymbol,
  type: Type,
  takesRow: boolean,
  linker: Linker,
): string[] {
  const named = (call: string, annotation: string): string[] =>
    classesOf(findAnnotation(symbol, PARAMS + annotation)).map((one) => `${call}(${creator(one, symbol, linker)})`);
  return [
    ...(has(symbol, "io.TempDir") ? ["tempDir()"] : []),
    ...named("convertWith", "converter.ConvertWith"),
    ...named("aggregateWith", "aggregator.AggregateWith"),
    ...(takesRow ? parserOf(type, linker) : []),
    ...annotationCalls(symbol, linker),
  ];
}

/** A string becomes a class of the program through its one static factory, or else through its constructor. */
function parserOf(type: Type, linker: Linker): string[] {
  if (type.kind !== "class" || !type.symbol.declaration || type.symbol.classKind === "enum") return [];
  const { symbol } = type;
  const takesString = ({ parameters, isPrivate }: MethodSymbol): boolean =>
    !isPrivate && parameters.length === 1 && isClass(parameters[0], "java.lang.String");
  const factories = symbol.methods.filter(
    (one) => one.isStatic && takesString(one) && isSubtype(one.result, symbol.rawType),
  );
  if (factories.length === 1) return [`parseWith((text) => ${linker.call(factories[0], ["text"])})`];
  const constructor = !symbol.isAbstract && !symbol.outerInstance && symbol.constructors.find(takesString);
  return constructor ? [`parseWith((text) => ${linker.construct(constructor, ["text"])})`] : [];
}
