import { ts } from "ts-morph";
import { isInstanceType } from "./classify";
import { isUntyped, REFERENCE, type JavaType, type ObjectType } from "./javaType";
import { widensTo } from "./primitiveRules";
import { elementOf, propertyOf, structureOf, typeArgumentsOf } from "./structure";
import type { Typer } from "./typer";

/** JLS 4.10, on erased types: whether a `from` is a `to` without boxing or unboxing. */
export function isSubtype(typer: Typer, from: JavaType, to: JavaType, depth = 0): boolean {
  if (from === to || isUntyped(to) || to.kind === "printable") return true;
  if (from.kind === "union") return from.members.every((member) => isSubtype(typer, member, to, depth));
  if (to.kind === "union") return to.members.some((member) => isSubtype(typer, from, member, depth));
  if (from.kind === "primitive") {
    if (to.kind === "host") return from.name !== "boolean" && to.name === (from.name === "long" ? "bigint" : "number");
    return to.kind === "primitive" ? widensTo(from.name, to.name) : to.kind === "variable" && !to.boxes;
  }
  if (from.kind === "null") return to.kind !== "primitive" || to.nullable === true;
  if (from.kind === "host" || from.kind === "printable") return to.kind === "variable" && !to.boxes;
  if (to.kind === "variable") return isSubtype(typer, from, boundOf(typer, to), depth + 1);
  if (to.kind === "reference" || (to.kind === "object" && to.runtimeName === "Object")) return true;
  if (from.kind === "variable") return isSubtype(typer, boundOf(typer, from), to, depth + 1);
  switch (to.kind) {
    case "box":
      return from.kind === "box" && from.name === to.name;
    case "string":
      return from.kind === "string";
    case "array":
      if (from.kind !== "array" || from.typed !== to.typed) return false;
      return (
        depth > MAX_ARRAY_DEPTH || isElementSubtype(typer, elementOf(typer, from), elementOf(typer, to), depth + 1)
      );
    case "object":
      return isInstance(typer, from, to);
    default:
      return false;
  }
}

/** Recursive array types end here. */
const MAX_ARRAY_DEPTH = 8;

export function boundOf(typer: Typer, variable: JavaType & { kind: "variable" }): JavaType {
  const constraint = typer.checker.getBaseConstraintOfType(variable.type);
  const bound = constraint && constraint !== variable.type ? typer.classify(constraint) : REFERENCE;
  return isUntyped(bound) ? REFERENCE : bound;
}

/** JLS 4.10.3: arrays of primitives are not covariant. */
function isElementSubtype(typer: Typer, from: JavaType, to: JavaType, depth: number): boolean {
  if (from.kind === "host" && from.name !== "number" && from.name !== "bigint") return true;
  if (from.kind === "primitive" && to.kind === "primitive") return from.name === to.name;
  return isSubtype(typer, from, to, depth);
}

function isInstance(typer: Typer, from: JavaType, to: ObjectType): boolean {
  switch (to.runtimeName) {
    case "Serializable":
      if (from.kind !== "object" && from.kind !== "reference") return true;
      break;
    case "Cloneable":
      if (from.kind === "array") return true;
      break;
    case "CharSequence":
      if (from.kind === "string") return true;
      break;
    case "Comparable": {
      if (from.kind !== "box" && from.kind !== "string") break;
      const [argument] = typeArgumentsOf(typer, to);
      return argument?.kind === "box" || argument?.kind === "string" ? isSubtype(typer, from, argument) : true;
    }
  }
  const source = structureOf(typer, from)?.type;
  if (!source) return false;
  const target = isInstanceType(to.type) ? to.type.getSymbol() : undefined;
  if (target && isInstanceType(source) && inherits(typer, source.symbol, target)) return true;
  if (target && target.flags & ts.SymbolFlags.Class) return false;
  const isJavaInterface = target?.declarations?.some(
    (node) => typer.dialectOf(node).javaRules && typer.dialectOf(node).javaCode,
  );
  if (isJavaInterface && isInstanceType(source)) return false;
  if (to.type.getCallSignatures().length > 0) return source.getCallSignatures().length > 0;
  // Interfaces are structural in TypeScript, but Java's marker interfaces must not match everything.
  const required = to.type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  if (required.length === 0) return !target?.declarations?.some((node) => typer.dialectOf(node).javaCode);
  if (from.kind !== "object" && to.runtimeName) return false;
  return required.every(({ name }) => name.startsWith("__@") || propertyOf(typer, from, name) !== undefined);
}

/** Whether a class or interface is `ancestor`, or names it through `extends` and `implements`. */
export function inherits(typer: Typer, symbol: ts.Symbol | undefined, ancestor: ts.Symbol): boolean {
  return symbol !== undefined && typer.once(ancestorsOf, symbol, new Set()).has(ancestor);
}

export function ancestorsOf(typer: Typer, symbol: ts.Symbol): ReadonlySet<ts.Symbol> {
  const ancestors = new Set([symbol]);
  for (const declaration of symbol.declarations ?? []) {
    if (!ts.isClassLike(declaration) && !ts.isInterfaceDeclaration(declaration)) continue;
    for (const heritage of declaration.heritageClauses?.flatMap(({ types }) => types) ?? []) {
      const parent = typer.checker.getTypeAtLocation(heritage).getSymbol();
      if (parent) for (const ancestor of typer.once(ancestorsOf, parent, new Set())) ancestors.add(ancestor);
    }
  }
  return ancestors;
}
