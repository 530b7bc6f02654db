// `Annotation.toString`, in the words of Java 17.
import { getTypeName } from "../Classes";
import type { AnnotationData, ValueData } from "./tableFormat";
import { classNamed } from "./tables";
import { box, constantOf } from "./values";

const DIVIDENDS: Readonly<Record<string, string>> = { NaN: "0.0", Infinity: "1.0", "-Infinity": "-1.0" };

export function annotationText([type, values]: AnnotationData): string {
  const entries = Object.entries(values);
  const isLone = entries.length === 1 && entries[0][0] === "value";
  return `@${type}(${entries.map(([name, value]) => (isLone ? "" : `${name}=`) + valueText(value)).join(", ")})`;
}

/** As the source might have it. */
function valueText(data: ValueData): string {
  if (data[0] === "array") return `{${data[2].map(valueText).join(", ")}}`;
  if (data[0] === "missing") return "?";
  if (data[0] === "annotation") return annotationText(data[1]);
  if (data[0] === "class") return `${getTypeName(classNamed(data[1]))}.class`;
  const [kind, type, text] = data;
  if (kind === "enum") return text;
  const shown = `${box(constantOf(type, text), type)}`;
  if (type === "java.lang.String") return `"${escaped(shown)}"`;
  if (type === "char") return `'${escaped(shown)}'`;
  if (type === "byte") return `(byte)0x${(Number(text) & 0xff).toString(16).padStart(2, "0")}`;
  const suffix = type === "float" ? "f" : type === "long" ? "L" : "";
  const dividend = DIVIDENDS[shown];
  return dividend ? `${dividend}${suffix}/0.0${suffix}` : shown + suffix;
}

function escaped(text: string): string {
  return text.replace(/[^ -~]|["'\\]/g, (unit) => {
    const letter = "btnfr\"'\\"["\b\t\n\f\r\"'\\".indexOf(unit)];
    return `\\${letter ?? `u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`}`;
  });
}
