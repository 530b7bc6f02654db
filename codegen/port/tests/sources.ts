// The sources of a parameterised test's arguments, as TypeScript expressions.
import { Strings } from "../../../runtime";
import {
  type AnnotationUse,
  type AnnotationValue,
  type ClassSymbol,
  erasure,
  isClass,
  type MethodSymbol,
  type Type,
  typeText,
} from "../../java/types/index";
import {
  allAnnotationsOf,
  classOf,
  constantsOf,
  enumNameOf,
  PARAMS,
  textOf,
  Unsupported,
  valuesOf,
} from "./annotations";
import { readCsvRecord } from "./csv";
import { visibleMethods } from "./discovery";
import type { Linker } from "./linker";

const BOXES: Readonly<Record<string, string>> = {
  booleans: "Boolean",
  bytes: "Byte",
  shorts: "Short",
  chars: "Character",
  ints: "Integer",
  longs: "Long",
  floats: "Float",
  doubles: "Double",
};
const TYPED_ARRAYS: Readonly<Record<string, string>> = {
  byte: "Int8",
  short: "Int16",
  char: "Uint16",
  int: "Int32",
  long: "BigInt64",
  float: "Float32",
  double: "Float64",
};

export function sourcesOf(test: MethodSymbol, testClass: ClassSymbol, linker: Linker): string[] {
  const [first] = test.parameters;
  const sources = allAnnotationsOf(test).flatMap((annotation) => {
    switch (annotation.name.replace(`${PARAMS}provider.`, "@")) {
      case "@ValueSource":
        return [list(literalValues(annotation, linker))];
      case "@NullSource":
        return ["[[null]]"];
      case "@EmptySource":
        return [`[[${emptyValue(first, linker)}]]`];
      case "@NullAndEmptySource":
        return [`[[null], [${emptyValue(first, linker)}]]`];
      case "@CsvSource":
        return [list(csvRows(annotation))];
      case "@EnumSource":
        return [list(enumConstants(annotation, first, linker))];
      case "@MethodSource": {
        const names = constantsOf(annotation).map(String);
        return (names.length > 0 ? names : [""]).map((name) => factoryCall(name || test.name, testClass, linker));
      }
      default:
        return [];
    }
  });
  return sources.map((source) => `() => ${source}`);
}

/** `row[index]`, as an argument of this type. */
export function argumentOf(type: Type, index: number, linker: Linker): string {
  if (type.kind !== "class" || type.symbol.classKind !== "enum") {
    return `${linker.helper("argument")}(row, ${index}, "${typeText(erasure(type), "qualified")}")`;
  }
  const valueOf = type.symbol.methods.find(({ name, declaration }) => name === "valueOf" && !declaration)!;
  const lookup = type.symbol.declaration
    ? linker.call(valueOf, "", ["name"])
    : `${linker.classValue(type)}.valueOf(name)`;
  return `${linker.helper("enumArgument")}(row, ${index}, (name) => ${lookup})`;
}

function list(items: readonly string[]): string {
  const line = `[${items.join(", ")}]`;
  return line.length <= 80 ? line : `[\n${items.map((item) => `  ${item},\n`).join("")}]`;
}

function literalValues(annotation: AnnotationUse, linker: Linker): string[] {
  const literal = (value: AnnotationValue, element: string): string => {
    if (value.kind === "class") return `${linker.classValue(value.type)}.class`;
    const constant = (value as Extract<AnnotationValue, { kind: "constant" }>).value;
    if (element === "strings") return JSON.stringify(constant);
    const text = element === "longs" ? `${constant}n` : Object.is(constant, -0) ? "-0" : `${constant}`;
    return `${linker.runtime(BOXES[element])}.valueOf(${text})`;
  };
  return [...annotation.values.keys()].flatMap((element) =>
    valuesOf(annotation, element).map((value) => literal(value, element)),
  );
}

function emptyValue(type: Type, linker: Linker): string {
  if (isClass(type, "java.lang.String")) return '""';
  if (type.kind === "array") {
    const kind = TYPED_ARRAYS[typeText(type.element, "qualified")];
    return kind ? `new ${kind}Array()` : "[]";
  }
  const collection = ["List", "Set", "Map"].find((name) => isClass(type, `java.util.${name}`));
  if (collection) return `${linker.runtime("Collections")}.empty${collection}()`;
  throw new Unsupported(`@EmptySource is not supported for ${typeText(type)}`);
}

function csvRows(annotation: AnnotationUse): string[] {
  const character = (element: string): string => String.fromCharCode(Number(constantsOf(annotation, element)[0]));
  const format = {
    delimiter: textOf(annotation, "delimiterString") || character("delimiter").replace("\0", ","),
    quote: character("quoteCharacter"),
    emptyValue: textOf(annotation, "emptyValue")!,
    nullValues: constantsOf(annotation, "nullValues").map(String),
    trims: textOf(annotation, "ignoreLeadingAndTrailingWhitespace") === "true",
  };
  const block = textOf(annotation, "textBlock")!.split("\n");
  const lines = [...constantsOf(annotation).map(String), ...block.filter((line) => line.trim() && line[0] !== "#")];
  return lines.map((line) => {
    const fields = readCsvRecord(line, format);
    if (!fields) throw new Unsupported(`the quotes in this record of @CsvSource are not understood: ${line}`);
    return `[${fields.map((field) => JSON.stringify(field)).join(", ")}]`;
  });
}

function enumConstants(annotation: AnnotationUse, parameter: Type, linker: Linker): string[] {
  const named = classOf(annotation)!;
  const type = isClass(named, `${PARAMS}provider.EnumSource$Mode`) ? parameter : named;
  if (type.kind !== "class") throw new Unsupported(`${typeText(type, "qualified")} is missing`);
  const names = constantsOf(annotation, "names").map(String);
  const mode = enumNameOf(annotation, "mode")!;
  const isChosen = (name: string): boolean => {
    if (!mode.startsWith("MATCH_")) return names.includes(name) === (mode === "INCLUDE");
    const matches = names.filter((pattern) => Strings.matches(name, pattern)).length;
    return mode === "MATCH_ALL" ? matches === names.length : matches > 0 === (mode === "MATCH_ANY");
  };
  return type.symbol.fields
    .filter(({ isEnumConstant, name }) => isEnumConstant && (names.length === 0 || isChosen(name)))
    .map((field) => (type.symbol.declaration ? linker.field(field, "") : `${linker.classValue(type)}.${field.name}`));
}

/** `name` is a method of the test class, or `a.b.Class#method`. */
function factoryCall(name: string, testClass: ClassSymbol, linker: Linker): string {
  const [method, className] = name.replace(/\(\)$/, "").split("#").reverse();
  const factory = visibleMethods(className ? linker.findClass(className) : testClass).find(
    (candidate) => candidate.name === method && candidate.parameters.length === 0,
  );
  if (!factory) throw new Unsupported(`@MethodSource names ${name}, which is not found`);
  return linker.call(factory, "tests.instance");
}
