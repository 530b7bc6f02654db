// Types and annotations, as a table has them.
import type { Annotated, AnnotationData, GenericData, Typed } from "../../../runtime/java/lang/reflect/tableFormat";
import type { ValueData, VariableData } from "../../../runtime/java/lang/reflect/tableFormat";
import { symbolOf } from "../plan/classes";
import { type AnnotationUse, type AnnotationValue, type Constant, erasure, partsOf } from "../types/index";
import type { Type, TypeVariable } from "../types/index";

/** As `Class.getName` gives it for the erasure. */
export function classNameOf(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === "array") return `[${codeOf(erased.element)}`;
  if (erased.kind === "error") return erased.cause ?? "?";
  return erased.kind === "class" ? erased.symbol.binaryName : erased.kind === "primitive" ? erased.name : "void";
}

/** JVMS 4.3.2. */
function codeOf(type: Type): string {
  if (type.kind === "array") return classNameOf(type);
  if (type.kind !== "primitive") return `L${classNameOf(type)};`;
  return type.name === "boolean" ? "Z" : type.name === "long" ? "J" : type.name[0].toUpperCase();
}

export function genericData(type: Type): GenericData {
  if (type.kind === "variable") return type.captured ? genericData(type.upper) : ["variable", type.name];
  if (type.kind === "wildcard") {
    const bound = type.bound ? genericData(type.bound) : "java.lang.Object";
    return type.variance === "super" ? ["wildcard", "java.lang.Object", bound] : ["wildcard", bound];
  }
  if (type.kind === "array" && typeof genericData(type.element) !== "string")
    return ["array", genericData(type.element)];
  if (type.kind !== "class" || (type.args.length === 0 && (!type.outer || type.symbol.isLocal)))
    return classNameOf(type);
  const { symbol, outer, args } = type;
  const owner = symbol.isLocal ? null : outer ? genericData(outer) : (symbol.outer?.binaryName ?? null);
  return ["parameterized", symbol.binaryName, owner, ...args.map(genericData)];
}

export function typed(type: Type): Typed {
  const generic = genericData(type);
  return { type: classNameOf(type), generic: typeof generic === "string" ? undefined : generic };
}

export function variablesData(variables: readonly TypeVariable[]): VariableData[] | undefined {
  return unlessEmpty(variables.map(({ name, upper }) => [name, ...partsOf(upper).map(genericData)]));
}

export const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);

export const constantData = (value: Constant): string => (Object.is(value, -0) ? "-0" : `${value}`);

export function annotated(uses: readonly AnnotationUse[]): Annotated {
  return { annotations: unlessEmpty(uses.map(annotationData)) };
}

function annotationData({ name, type, values }: AnnotationUse): AnnotationData {
  const typeOf = (element: string): Type => symbolOf(type)!.methods.find((one) => one.name === element)!.result;
  return [
    name,
    Object.fromEntries([...values].map(([element, value]) => [element, valueData(value, typeOf(element))])),
  ];
}

export function valueData(value: AnnotationValue, type: Type): ValueData {
  switch (value.kind) {
    case "constant":
      return ["constant", classNameOf(value.type), constantData(value.value)];
    case "class":
      return ["class", classNameOf(value.type)];
    case "enum":
      return ["enum", value.field.owner.binaryName, value.field.name];
    case "annotation":
      return ["annotation", annotationData(value.annotation)];
    case "array": {
      const element = type.kind === "array" ? type.element : type;
      return ["array", classNameOf(element), value.elements.map((one) => valueData(one, element))];
    }
    case "error":
      return ["missing"];
  }
}
