// The catalogue's types: `[int`, `'T`, `java.util.Map<+'K,?>`. java.lang goes unnamed.
import type { ClassSymbol, MethodSymbol } from "../types/symbols";
import {
  arrayOf,
  classType,
  NO_TYPES,
  type PrimitiveName,
  PRIMITIVES,
  type Type,
  type TypeVariable,
  typeVariable,
  UNBOUNDED,
  VOID,
  wildcard,
} from "../types/types";

export interface SignatureScope {
  readonly classNamed: (binaryName: string) => ClassSymbol;
  readonly variables: readonly TypeVariable[];
}

/** Reads types that are parted by `,` or `&`. */
export function readTypes(text: string | undefined, { classNamed, variables }: SignatureScope): readonly Type[] {
  if (!text) return NO_TYPES;
  const tokens = text.match(/[\w.$]+|./g)!;
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function list(): Type[] {
    const types = [type()];
    while (take(",") || take("&")) types.push(type());
    return types;
  }

  function type(): Type {
    if (take("[")) return arrayOf(type());
    if (take("?")) return UNBOUNDED;
    if (take("+")) return wildcard("extends", type());
    if (take("-")) return wildcard("super", type());
    const isVariable = take("'");
    const name = tokens[at++];
    if (isVariable) return variables.find((variable) => variable.name === name)!;
    if (name === "void") return VOID;
    if (Object.hasOwn(PRIMITIVES, name)) return PRIMITIVES[name as PrimitiveName];
    const args = take("<") ? list() : NO_TYPES;
    if (args.length > 0) take(">");
    return classType(classNamed(name.includes(".") ? name : `java.lang.${name}`), args);
  }

  return list();
}

/** The variables of `K;V:Bound&Bound`. Their bounds may mention them, so `readBounds` is a second step. */
export function readVariables(text: string | undefined, owner: ClassSymbol | MethodSymbol): TypeVariable[] {
  return text ? text.split(";").map((part) => typeVariable(part.split(":")[0], owner)) : [];
}

export function readBounds(text: string | undefined, variables: readonly TypeVariable[], scope: SignatureScope): void {
  variables.forEach((variable, index) => {
    const parts = readTypes(text!.split(";")[index].split(":")[1] ?? "Object", scope);
    variable.upper = parts.length === 1 ? parts[0] : { kind: "intersection", parts };
  });
}
