// The sources of a parameterised test's arguments, as calls that describe them to the engine.
import { Strings } from "../../../runtime";
import {
  type AnnotationUse,
  boxed,
  type ClassSymbol,
  isClass,
  type MethodSymbol,
  type Type,
  typeText,
} from "../../java/types/index";
import {
  allAnnotationsOf,
  classesOf,
  constantsOf,
  enumNameOf,
  PARAMS,
  syntaxOf,
  textOf,
  valuesOf,
} from "./annotations";
import { creator, getter, list, quoted, symbolOf, valueOf } from "./code";
import type { Linker } from "./linker";
import { sourceAncestors, visibleMethods } from "./members";
import { Unsupported } from "./understood";

/** A parameterised method or class. */
export interface Parameterized {
  readonly symbol: MethodSymbol | ClassSymbol;
  readonly testClass: ClassSymbol;
  /** That of the first parameter. */
  readonly firstType: Type | undefined;
  readonly sharesInstance: boolean;
}

/** What `@EmptySource` gives for the collections of `java.util`. */
const EMPTY_COLLECTIONS: Readonly<Record<string, string | undefined>> = {
  Collection: "emptySet",
  List: "emptyList",
  Set: "emptySet",
  SortedSet: "emptySortedSet",
  NavigableSet: "emptyNavigableSet",
  Map: "emptyMap",
  SortedMap: "emptySortedMap",
  NavigableMap: "emptyNavigableMap",
};

export function sourcesOf(user: Parameterized, linker: Linker): string[] {
  const values = (items: readonly string[]): string[] => [`values(() => ${list(items)})`];
  return allAnnotationsOf(user.symbol).flatMap((annotation) => {
    switch (annotation.name.replace(`${PARAMS}provider.`, "@")) {
      case "@ValueSource":
        return values(literalValues(annotation, linker));
      case "@NullSource":
        return values(["null"]);
      case "@EmptySource":
        return values([emptyValue(firstTypeOf(user), linker)]);
      case "@EnumSource":
        return values(enumConstants(annotation, user, linker));
      case "@CsvSource":
      case "@CsvFileSource":
        return csvSources(annotation, user.testClass, linker);
      case "@MethodSource":
      case "@FieldSource":
        return constantsOf(annotation).map((name) => memberSource(annotation, String(name), user, linker));
      case "@ArgumentsSource":
        return [`provider(${creator(classesOf(annotation)[0], user.symbol, linker)})`];
      default:
        return [];
    }
  });
}

function firstTypeOf({ firstType }: Parameterized): Type {
  if (!firstType) throw new Unsupported("the source of arguments needs a parameter");
  return firstType;
}

function literalValues(annotation: AnnotationUse, linker: Linker): string[] {
  const given = [...annotation.values.keys()].filter((element) => valuesOf(annotation, element).length > 0);
  if (given.length !== 1) throw new Unsupported("@ValueSource needs values of exactly one type");
  return valuesOf(annotation, given[0]).map((value) => {
    const type = value.kind === "constant" ? value.type : annotation.type;
    const code = valueOf(value, type, linker);
    return type.kind === "primitive" ? `${linker.runtime(typeText(boxed(type)))}.valueOf(${code})` : code;
  });
}

function emptyValue(type: Type, linker: Linker): string {
  if (isClass(type, "java.lang.String")) return '""';
  if (type.kind === "array") return valueOf({ kind: "array", elements: [] }, type, linker);
  const method =
    type.kind === "class" && type.symbol.packageName === "java.util" && EMPTY_COLLECTIONS[type.symbol.name];
  if (method) return `${linker.runtime("Collections")}.${method}()`;
  throw new Unsupported(`@EmptySource is not supported for ${typeText(type)}`);
}

function enumConstants(annotation: AnnotationUse, user: Parameterized, linker: Linker): string[] {
  const [named] = classesOf(annotation);
  const symbol = symbolOf(isClass(named, `${PARAMS}provider.EnumSource$Mode`) ? firstTypeOf(user) : named);
  const constants = symbol.fields.filter(({ isEnumConstant }) => isEnumConstant);
  const indexOf = (name: string): number => {
    const index = constants.findIndex((constant) => constant.name === name);
    if (index < 0) throw new Unsupported(`@EnumSource names ${name}, which ${symbol.name} does not have`);
    return index;
  };
  const [from, to] = ["from", "to"].map((element) => textOf(annotation, element));
  const names = constantsOf(annotation, "names").map(String);
  const mode = enumNameOf(annotation, "mode")!;
  if (!mode.startsWith("MATCH_")) names.forEach(indexOf);
  const isChosen = (name: string): boolean => {
    if (!mode.startsWith("MATCH_")) return names.includes(name) === (mode === "INCLUDE");
    const matches = names.filter((pattern) => Strings.matches(name, pattern)).length;
    return mode === "MATCH_ALL" ? matches === names.length : matches > 0 === (mode === "MATCH_ANY");
  };
  return constants
    .slice(from ? indexOf(from) : 0, to ? indexOf(to) + 1 : undefined)
    .filter(({ name }) => names.length === 0 || isChosen(name))
    .map((field) => linker.field(field));
}

function csvSources(annotation: AnnotationUse, testClass: ClassSymbol, linker: Linker): string[] {
  const method = textOf(annotation, "useHeadersInDisplayName") === "true" ? "headedRows" : "rows";
  const format = csvFormat(annotation);
  const read = (helper: string, ...args: string[]): string =>
    `${method}(() => ${linker.helper(helper)}(${[...args, ...format].join(", ")}))`;
  const strings = (element: string): string[] => constantsOf(annotation, element).map((one) => quoted(String(one)));
  const text = textOf(annotation, "textBlock");
  if (text && strings("value").length > 0) throw new Unsupported("@CsvSource has both a value and a text block");
  if (text !== undefined) return [text ? read("csvText", quoted(text)) : read("csvValues", list(strings("value")))];
  return [
    ...strings("resources").map((name) => read("csvResource", linker.classLiteral(testClass.rawType), name)),
    ...strings("files").map((path) => read("csvFile", path)),
  ];
}

/** The argument with the settings that the annotation spells out, if it has any. */
function csvFormat(annotation: AnnotationUse): string[] {
  const others = ["value", "textBlock", "resources", "files", "useHeadersInDisplayName"];
  const settings = syntaxOf(annotation)
    .names.filter((element) => !others.includes(element))
    .map((element): [string, unknown] => {
      const values = constantsOf(annotation, element);
      if (/^delimiter$|Character$/.test(element)) return [element, String.fromCharCode(Number(values[0]))];
      return [element.replace("delimiterString", "delimiter"), element === "nullValues" ? values : values[0]];
    })
    .filter(([element, value]) => element !== "delimiter" || (value !== "" && value !== "\0"));
  const properties = settings.map(([element, value]) => `${element}: ${JSON.stringify(value)}`);
  return properties.length > 0 ? [`{ ${properties.join(", ")} }`] : [];
}

/** `written` is a member of the test class, `a.b.Class#member`, or empty for the test's own name. */
function memberSource(annotation: AnnotationUse, written: string, user: Parameterized, linker: Linker): string {
  const [name, className] = (written || user.symbol.name).replace(/\(\)$/, "").split("#").reverse();
  const holder = className ? linker.findClass(className) : user.testClass;
  const candidates = annotation.name.endsWith("FieldSource")
    ? sourceAncestors(holder).flatMap(({ fields }) => fields)
    : visibleMethods(holder).filter(({ parameters }) => parameters.length === 0);
  const member = candidates.find((candidate) => candidate.name === name);
  const what = `@${syntaxOf(annotation).typeNode.name} names ${name}`;
  if (!member) throw new Unsupported(`${what}, which is not found, or has parameters`);
  if (!member.isStatic && !user.sharesInstance) throw new Unsupported(`${what}, which must be static`);
  const isSupplier = member.kind === "field" && isClass(member.type, "java.util.function.Supplier");
  return `source(${isSupplier ? `(it) => ${linker.runtime("asFunction")}(${linker.field(member)}, "get")()` : getter(member, linker)})`;
}
