import * as runtime from "../../../runtime";

/** Interfaces that the runtime declares as types alone, which reflection cannot find. */
const TYPES_ONLY = new Set(["java.lang.CharSequence", "java.lang.Comparable"]);

/** The runtime's value for a qualified name such as `java.lang.Byte`. */
export function runtimeValue(qualifiedName: string): unknown {
  let value: unknown = runtime;
  for (const part of qualifiedName.split(".")) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, part)) return undefined;
    value = (value as Record<string, unknown>)[part];
  }
  return value;
}

/** Whether the runtime has the class or interface of this qualified name. */
export function runtimeHas(qualifiedName: string): boolean {
  return TYPES_ONLY.has(qualifiedName) || runtimeValue(qualifiedName) !== undefined;
}
