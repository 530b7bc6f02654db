// Which classes get a table, and with which parts.
import { catalogueNames, findJreClass, jreClass } from "../catalogue/index";
import { directSupertypes, isSource, symbolOf } from "../plan/classes";
import { memoize, memoizePair } from "../plan/collections";
import type { Plan } from "../plan/plan";
import { allCode, walkCode } from "../plan/uses";
import type { Call, MethodReference } from "../syntax/tree";
import { isExpression } from "../syntax/walk";
import { type AnnotationUse, type AnnotationValue, type ClassSymbol } from "../types/index";
import { defaultValueOf, erasure, type MethodSymbol, someType, type Type } from "../types/index";
import { keptAnnotations } from "./annotations";
import { bridgesOf } from "./bridges";
import { findsByName, type Part, questionsOf } from "./questions";

export type Parts = ReadonlySet<Part>;

const ALL_PARTS: readonly Part[] = ["fields", "methods", "constructors", "classes"];

export const describedClasses = memoize((plan: Plan): ReadonlyMap<ClassSymbol, Parts> => {
  const { ofAny, ofClass, askers } = questionsOf(plan);
  const described = new Map<ClassSymbol, Set<Part>>();
  const pending = new Set<ClassSymbol>();
  const describe = (symbol: ClassSymbol, parts: Iterable<Part>): void => {
    const known = described.get(symbol) ?? new Set<Part>();
    const before = known.size;
    for (const part of ["head" as const, ...parts]) known.add(part);
    if (described.set(symbol, known) && known.size > before) pending.add(symbol);
  };
  // The JRE's classes have too many methods to describe those of each that the program mentions.
  const ofOthers = [...ofAny].filter((part) => part !== "methods");
  for (const [symbol, parts] of ofClass) describe(symbol, [...parts, ...ofAny]);
  for (const symbol of askers.flatMap((one) => classesFoundBy(plan, one))) describe(symbol, ofAny);
  if (askers.length > 0) for (const symbol of keptClasses(plan)) describe(symbol, ALL_PARTS);
  if (ofAny.size > 0) {
    for (const symbol of plan.classes) describe(symbol, ofAny);
    const { literals, others } = jreClassesOf(plan);
    for (const symbol of literals) describe(symbol, ofAny);
    for (const symbol of others) describe(symbol, ofOthers);
  }
  for (const symbol of pending) {
    pending.delete(symbol);
    const parts = described.get(symbol)!;
    const inherited = [...parts].filter((part) => part !== "constructors" || ofAny.has(part));
    for (const parent of [...directSupertypes(symbol), plan.jreClass("java.lang.Object")]) describe(parent, inherited);
    if (symbol.outer) describe(symbol.outer, partsForEnclosing(symbol, parts));
    for (const other of classesIn(plan, symbol, parts)) {
      if (other.classKind === "annotation") describe(other, ["methods"]);
      else if (isSource(symbol) && (ofAny.size > 0 || other.outer === symbol)) describe(other, ofOthers);
    }
  }
  return described;
});

/** A local class can name the method around it, and that one's type parameters. */
function partsForEnclosing(symbol: ClassSymbol, parts: Parts): Part[] {
  const isGeneric = (enclosingMethodOf(symbol)?.typeParameters.length ?? 0) > 0;
  return symbol.isLocal && (isGeneric || parts.has("methods")) ? ["methods", "constructors"] : [];
}

export function enclosingMethodOf({ isLocal, declaration, outer }: ClassSymbol): MethodSymbol | undefined {
  const isAround = ({ declaration: method }: MethodSymbol): boolean =>
    method !== undefined && method.start <= declaration!.start && declaration!.end <= method.end;
  return isLocal ? [...outer!.methods, ...outer!.constructors].find(isAround) : undefined;
}

/** The classes that a call of `forName` may find. Of the JRE's, those that a string of the program names. */
function classesFoundBy(plan: Plan, asker: Call | MethodReference): ClassSymbol[] {
  if (!findsByName(asker.invocation!.method)) return [];
  const given = asker.kind === "Call" ? asker.args[0].constant : undefined;
  const names = typeof given === "string" ? [given] : stringsOf(plan);
  const ofJre = names.flatMap((name) => findJreClass(name.replace(/^\[+L|;$/g, "")) ?? []);
  return [
    ...(asker.namedClasses ?? []).map(({ symbol }) => symbol),
    ...ofJre.filter((one) => plan.library.classOf(one)),
  ];
}

const stringsOf = memoize((plan: Plan): readonly string[] => {
  const found = new Set<unknown>();
  for (const code of allCode(plan)) walkCode(code, (node) => void (isExpression(node) && found.add(node.constant)));
  return [...found].filter((value) => typeof value === "string");
});

/** Those that `--reflect` names. */
function keptClasses(plan: Plan): ClassSymbol[] {
  const ofJre = catalogueNames().filter(plan.isKept).map(jreClass);
  return [
    ...plan.classes.filter(({ binaryName }) => plan.isKept(binaryName)),
    ...ofJre.filter((one) => plan.library.classOf(one)),
  ];
}

/** The JRE's classes that the program has values of. */
function jreClassesOf(plan: Plan): Record<"literals" | "others", ClassSymbol[]> {
  const [literals, types] = [new Set<Type>(), new Set<Type>()];
  for (const code of allCode(plan)) {
    walkCode(code, (node) => {
      if (node.kind === "ClassLiteral") literals.add(node.typeNode.type);
      else if (isExpression(node) && node.type) types.add(node.type);
    });
  }
  // An array has these two, and any primitive may come boxed.
  const ofArrays = ["java.lang.Cloneable", "java.io.Serializable"].map((name) => plan.jreClass(name));
  const boxes = "Boolean Byte Character Short Integer Long Float Double String".split(" ");
  const ofJre = (all: Iterable<Type>): ClassSymbol[] => symbolsIn([...all]).filter((one) => !isSource(one));
  return {
    literals: [...ofJre(literals), ...ofArrays],
    others: [...ofJre(types), ...boxes.map((name) => plan.jreClass(`java.lang.${name}`))],
  };
}

function symbolsIn(types: readonly Type[]): ClassSymbol[] {
  const found = new Set<ClassSymbol>();
  const note = (part: Type): boolean => {
    for (let symbol = symbolOf(part); symbol; symbol = symbol.outer) found.add(symbol);
    return false;
  };
  for (const type of types) someType(type, note);
  return [...found];
}

/** The classes that these parts of a class's table name. */
function classesIn(plan: Plan, symbol: ClassSymbol, parts: Parts): ClassSymbol[] {
  const fields = parts.has("fields") || symbol.classKind === "record" ? symbol.fields : [];
  const methods = [
    ...(parts.has("methods") ? symbol.methods : []),
    ...(parts.has("constructors") ? symbol.constructors : []),
  ];
  const parameters = methods.flatMap(({ parameterSymbols }) => parameterSymbols);
  const types = [
    ...[symbol.superclass ?? [], symbol.interfaces, symbol.outer?.rawType ?? []].flat(),
    ...symbol.typeParameters.map(({ upper }) => upper),
    ...fields.map(({ type }) => type),
    ...methods.flatMap((one) => [
      one.result,
      ...one.parameters,
      ...one.thrown,
      ...one.typeParameters.map(({ upper }) => upper),
    ]),
    ...[symbol, ...fields, ...methods, ...parameters].flatMap((one) => keptAnnotations(one).flatMap(typesInAnnotation)),
    ...methods.flatMap((one) => typesInValue(defaultValueOf(one))),
  ];
  const nested = parts.has("classes") ? [...symbol.memberClasses, ...symbol.permitted] : [];
  const hidden = isSource(symbol) && parts.has("methods") ? typesOfBridges(plan, symbol) : [];
  return [...new Set([...symbolsIn([...types, ...hidden]), ...nested])];
}

function typesOfBridges(plan: Plan, symbol: ClassSymbol): Type[] {
  return bridgesOf(plan, symbol).flatMap(({ seen, target }) =>
    [seen.result, ...seen.parameters, ...seen.thrown, ...target.parameters].map(erasure),
  );
}

function typesInAnnotation({ type, values }: AnnotationUse): Type[] {
  return [type, ...[...values.values()].flatMap(typesInValue)];
}

function typesInValue(value: AnnotationValue | undefined): Type[] {
  if (value?.kind === "class") return [value.type];
  if (value?.kind === "enum") return [value.field.type];
  if (value?.kind === "annotation") return typesInAnnotation(value.annotation);
  return value?.kind === "array" ? value.elements.flatMap(typesInValue) : [];
}

/** The classes that a class's table names. Those of the sources must be loaded with it. */
export const classesInTable = memoizePair((plan: Plan, symbol: ClassSymbol): readonly ClassSymbol[] => {
  const parts = describedClasses(plan).get(symbol);
  return parts ? classesIn(plan, symbol, parts).filter((one) => one !== symbol) : [];
});

/** Those that must exist at run time, and know their instances. */
export const reflectedClasses = memoize(
  (plan: Plan): ReadonlySet<ClassSymbol> =>
    new Set([...describedClasses(plan).keys()].flatMap((one) => [one, ...classesInTable(plan, one)])),
);
