// JLS 9.6.4, 9.7: the annotations that a class file keeps for reflection.
import { isSource, symbolOf } from "../plan/classes";
import { groupBy } from "../plan/collections";
import { annotationsOf, type AnnotationUse, type AnnotationValue, type ClassSymbol, STRING } from "../types/index";
import { BOOLEAN, defaultValueOf, type FieldSymbol, type LocalSymbol, type MethodSymbol } from "../types/index";

type Annotated = ClassSymbol | MethodSymbol | FieldSymbol | LocalSymbol;

/** The catalogue has no annotations of its own. */
const KEPT_OF_JRE = /^java\.lang\.(annotation\.(?!Native)\w+|Deprecated|FunctionalInterface|SafeVarargs)$/;
const DEPRECATED_DEFAULTS: readonly (readonly [string, AnnotationValue])[] = [
  ["since", { kind: "constant", type: STRING, value: "" }],
  ["forRemoval", { kind: "constant", type: BOOLEAN, value: false }],
];

function metaValue(type: ClassSymbol, name: string): AnnotationValue | undefined {
  return annotationsOf(type)
    .find((one) => one.name === `java.lang.annotation.${name}`)
    ?.values.get("value");
}

const constantsIn = (value: AnnotationValue): string[] =>
  value.kind === "array" ? value.elements.flatMap(constantsIn) : value.kind === "enum" ? [value.field.name] : [];

function isKept(type: ClassSymbol, target: string): boolean {
  if (!isSource(type)) return KEPT_OF_JRE.test(type.binaryName) && target !== "RECORD_COMPONENT";
  const [retention, targets] = [metaValue(type, "Retention"), metaValue(type, "Target")];
  const applies = !targets || constantsIn(targets).some((one) => new RegExp(`^(${target})$`).test(one));
  return retention !== undefined && constantsIn(retention)[0] === "RUNTIME" && applies;
}

function targetOf(symbol: Annotated): string {
  if (symbol.kind === "class") return "TYPE|ANNOTATION_TYPE|TYPE_USE";
  if (symbol.kind === "method") return symbol.isConstructor ? "CONSTRUCTOR" : "METHOD";
  return symbol.kind === "field" ? "FIELD" : "PARAMETER";
}

/** JLS 8.10.3: an implicit accessor has the annotations of its component. */
function writtenOn(symbol: Annotated): readonly AnnotationUse[] {
  const isImplicit = symbol.kind === "method" && !symbol.declaration && symbol.owner.classKind === "record";
  const component = isImplicit ? symbol.owner.fields.find(({ name }) => name === symbol.name) : undefined;
  return annotationsOf(component ?? symbol);
}

/** Those of one repeatable type come in their container (JLS 9.7.5). */
export function keptAnnotations(symbol: Annotated, target = targetOf(symbol)): AnnotationUse[] {
  const known = writtenOn(symbol).filter(({ type }) => type.kind === "class" && isKept(type.symbol, target));
  return [...groupBy(known, ({ name }) => name).values()].map(([first, ...others]): AnnotationUse => {
    if (first.name === "java.lang.Deprecated")
      return { ...first, values: new Map([...DEPRECATED_DEFAULTS, ...first.values]) };
    const container = others.length > 0 ? metaValue(symbolOf(first.type)!, "Repeatable") : undefined;
    if (container?.kind !== "class") return first;
    const elements = [first, ...others].map((annotation) => ({ kind: "annotation", annotation }) as const);
    const { type } = container;
    const defaults = symbolOf(type)!.methods.flatMap((one) =>
      defaultValueOf(one) ? [[one.name, defaultValueOf(one)!] as const] : [],
    );
    const values = new Map<string, AnnotationValue>([...defaults, ["value", { kind: "array", elements }]]);
    return { ...first, type, name: symbolOf(type)!.binaryName, values };
  });
}
