import { ts } from "ts-morph";
import { resultType } from "./functions";
import { isContainer, isJavaNumeric, type JavaType } from "./javaType";
import { indexedTypes, typeOfMember } from "./members";
import { isForeign, typeArgumentsOf } from "./structure";
import type { Typer } from "./typer";

const BOX_SUPERTYPES: ReadonlySet<string | undefined> = new Set(["Number", "Comparable"]);

/** Generic types can unfold without end. */
const MAX_DEPTH = 8;

/**
 * A Java type that a reader of `type` would find in it, and that a value of JavaScript's need not have.
 * An instance of a class got its fields from its own code, so only its type arguments count.
 */
export function javaTypeWithin(typer: Typer, type: JavaType, path: readonly ts.Type[] = []): JavaType | undefined {
  if (isJavaNumeric(type) || (type.kind === "array" && type.typed)) return type;
  if (type.kind === "reference" || (type.kind === "object" && BOX_SUPERTYPES.has(type.runtimeName))) return type;
  let parts = type.kind === "union" ? type.members : [];
  if (isContainer(type)) {
    if (path.length >= MAX_DEPTH || path.includes(type.type)) return undefined;
    const symbol = type.type.getSymbol();
    const isOpaque =
      type.kind === "array" || (symbol && (symbol.flags & ts.SymbolFlags.Class || isOthers(typer, symbol)));
    const { bindings } = type;
    parts = isOpaque
      ? typeArgumentsOf(typer, type)
      : [
          ...type.type.getProperties().flatMap(({ name }) => typeOfMember(typer, type, name) ?? []),
          ...type.type.getCallSignatures().map((signature) => resultType(typer, signature, bindings)),
          ...indexedTypes(typer, type),
        ];
  }
  for (const part of parts) {
    const found = javaTypeWithin(typer, part, isContainer(type) ? [...path, type.type] : path);
    if (found) return found;
  }
  return undefined;
}

/** An interface of JavaScript's library or of the runtime. */
function isOthers(typer: Typer, symbol: ts.Symbol): boolean {
  return (symbol.flags & ts.SymbolFlags.Interface) !== 0 && isForeign(typer, symbol);
}
