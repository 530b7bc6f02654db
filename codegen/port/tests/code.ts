// The pieces of TypeScript that describe members and annotations to the engine.
import {
  type AnnotationUse,
  type AnnotationValue,
  type ClassSymbol,
  type FieldSymbol,
  type MethodSymbol,
  type Type,
  typeText,
} from "../../java/types/index";
import { allAnnotationsOf, type Annotated, nameOf, plainAnnotationsOf } from "./annotations";
import type { Linker } from "./linker";
import { extendsClass, visibleMethods } from "./members";
import { checkWhole, Unsupported } from "./understood";

const WIDTH = 100;
const TYPED_ARRAYS: Readonly<Record<string, string | undefined>> = {
  byte: "Int8",
  short: "Int16",
  char: "Uint16",
  int: "Int32",
  long: "BigInt64",
  float: "Float32",
  double: "Float64",
};

export const quoted = (text: string): string => JSON.stringify(text);

const indented = (text: string): string => text.replace(/(^|\n)(?=[^\n])/g, "$1  ");

export function block(statements: readonly string[]): string {
  return `{\n${indented(statements.map((statement) => `${statement};`).join("\n"))}\n}`;
}

export function list(items: readonly string[], [open, close] = "[]"): string {
  const line = `${open}${items.join(", ")}${close}`;
  return line.length <= WIDTH ? line : `${open}\n${indented(items.map((item) => `${item},`).join("\n"))}\n${close}`;
}

/** `start.first().second()`, with a line for each call if it is long. */
export function chain(start: string, calls: readonly string[]): string {
  const line = [start, ...calls].join(".");
  return line.length <= WIDTH ? line : [start, ...calls.map((call) => indented(`.${call}`))].join("\n");
}

/** The function by which the engine calls a method or a constructor. */
export function bodyOf(method: MethodSymbol, linker: Linker): string {
  const names: string[] = [];
  method.parameters.forEach((_, index) => names.push(linker.variable(method.parameterSymbols[index].name, names)));
  const code = method.isConstructor ? linker.construct(method, names) : linker.call(method, names);
  const needsInstance = method.isConstructor ? method.owner.outerInstance : !method.isStatic;
  return `(${names.length > 0 ? `it, [${names.join(", ")}]` : needsInstance ? "it" : ""}) => ${code}`;
}

export function takes(types: readonly Type[], linker: Linker): string[] {
  return types.length > 0 ? [`takes(${list(types.map((type) => linker.classLiteral(type)))})`] : [];
}

/** `tests.<kind>(…)` for a method, and then `more`. */
export function methodEntry(kind: string, method: MethodSymbol, linker: Linker, more: readonly string[] = []): string {
  const name = method.isConstructor ? "" : `${quoted(method.name)}, `;
  return chain(`tests.${kind}(${name}${bodyOf(method, linker)})`, [...takes(method.parameters, linker), ...more]);
}

/** The same for a field that the engine assigns. */
export function fieldEntry(kind: string, field: FieldSymbol, linker: Linker, more: readonly string[] = []): string {
  if (field.isFinal) throw new Unsupported(`JUnit cannot assign the final field ${field.name}`);
  const start = `tests.${kind}(${quoted(field.name)}, (it, [value]) => (${linker.field(field)} = value))`;
  return chain(start, [...takes([field.type], linker), ...more]);
}

/** A function that reads a field, or calls a method without parameters. */
export function getter(member: FieldSymbol | MethodSymbol, linker: Linker): string {
  return `(${member.isStatic ? "" : "it"}) => ${member.kind === "field" ? linker.field(member) : linker.call(member)}`;
}

export function symbolOf(type: Type): ClassSymbol {
  if (type.kind !== "class") throw new Unsupported(`${nameOf(type)} is missing`);
  return type.symbol;
}

/** A function that makes a class that an annotation of `user` names, and hands it the annotation that it asks for. */
export function creator(type: Type, user: Annotated, linker: Linker): string {
  const symbol = symbolOf(type);
  checkWhole(symbol);
  const constructor = symbol.constructors.find(({ parameters }) => parameters.length === 0);
  if (!constructor || symbol.isAbstract || symbol.outerInstance)
    throw new Unsupported(`${symbol.qualifiedName} cannot be made without arguments`);
  const creation = linker.construct(constructor, []);
  if (!extendsClass(symbol, "org.junit.jupiter.params.support.AnnotationConsumer")) return `() => ${creation}`;
  for (const annotation of allAnnotationsOf(user)) {
    const accept = visibleMethods(symbol).find(
      ({ name, parameters }) =>
        name === "accept" && parameters.length === 1 && nameOf(parameters[0]) === annotation.name,
    );
    if (!accept) continue;
    return `() => ${block([`const it = ${creation}`, linker.call(accept, [instanceOf(annotation, linker)]), "return it"])}`;
  }
  throw new Unsupported(`the annotation that ${symbol.qualifiedName} consumes is not found`);
}

/** Tells the engine of the annotations that the program may ask for: those whose class it names. */
export function annotationCalls(symbol: Annotated, linker: Linker): string[] {
  const plain = plainAnnotationsOf(symbol);
  return [...new Set([...plain, ...allAnnotationsOf(symbol).reverse()])].flatMap((annotation) => {
    const { type } = annotation;
    if (type.kind !== "class" || !linker.isNamed(type.symbol)) return [];
    const kind = plain.includes(annotation) ? "annotated" : "metaAnnotated";
    return [`${kind}(${linker.classLiteral(type)}, ${instanceOf(annotation, linker)})`];
  });
}

function instanceOf({ type, values }: AnnotationUse, linker: Linker): string {
  const elements = symbolOf(type).methods.map((element) => {
    const name = linker.call(element).slice("it.".length, -"()".length);
    return `${name}: () => ${valueOf(values.get(element.name) ?? { kind: "error" }, element.result, linker)}`;
  });
  return `${linker.helper("annotation")}(${linker.classLiteral(type)}, ${list(elements, "{}")})`;
}

/** The value as converted code holds one of that type. */
export function valueOf(value: AnnotationValue, type: Type, linker: Linker): string {
  switch (value.kind) {
    case "constant":
      if (typeof value.value === "string") return quoted(value.value);
      return typeof value.value === "bigint" ? `${value.value}n` : Object.is(value.value, -0) ? "-0" : `${value.value}`;
    case "class":
      return linker.classLiteral(value.type);
    case "enum":
      return linker.field(value.field);
    case "annotation":
      return instanceOf(value.annotation, linker);
    case "array": {
      const { element } = type as Extract<Type, { kind: "array" }>;
      const items = value.elements.map((one) => valueOf(one, element, linker));
      const kind = element.kind === "primitive" && TYPED_ARRAYS[typeText(element)];
      if (kind) return `new ${kind}Array(${list(items)})`;
      return `${linker.runtime("arrayOf")}(${linker.classLiteral(element)}, ${list(items)})`;
    }
    default:
      throw new Unsupported("a value of an annotation is missing");
  }
}
