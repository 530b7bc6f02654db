// JLS 14.4.
import { Flag } from "../../syntax/flags";
import type { TypeNode, Variable } from "../../syntax/tree";
import { localInSameBody } from "../names/lookup";
import { variableType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { invalid } from "../problems";
import { upwardProjection } from "../relations/capture";
import { LocalSymbol } from "../symbols";
import { ERROR, NULL, type Type } from "../types";
import { typeAnnotations } from "./annotations";
import { convertConstant } from "./constants";
import { typeAssigned, typeValue } from "./expressions";

export function declareLocal(node: Variable, role: LocalSymbol["role"], type: Type, scope: Scope): LocalSymbol {
  const { name, parent, typeNode } = node;
  const isFinal = role === "resource" || typeNode?.kind === "UnionType";
  const flags = (parent.kind === "VariableDeclaration" ? parent : node).modifiers | (isFinal ? Flag.final : 0);
  const symbol = (node.symbol = new LocalSymbol(name, role, flags, scope.owner, node));
  symbol.type = type;
  if (typeNode?.kind === "VarType") typeNode.type = type;
  checkUnique(symbol, scope);
  typeAnnotations(node, scope);
  return symbol;
}

export function checkUnique({ name, declaration }: LocalSymbol, scope: Scope): void {
  if (name !== "_" && localInSameBody(name, scope))
    invalid(declaration, `the variable \`${name}\` is declared twice`, "Rename one of them.");
}

/** Gives the scope after it. */
export function typeLocal(node: Variable, typeNode: TypeNode, role: LocalSymbol["role"], outer: Scope): Scope {
  const { initializer } = node;
  const isInferred = typeNode.kind === "VarType";
  const symbol = declareLocal(node, role, isInferred ? ERROR : variableType(typeNode, node, outer), outer);
  const scope = outer.with(symbol);
  if (!isInferred) {
    if (initializer) typeAssigned(initializer, symbol.type, scope);
  } else if (!initializer || typeValue(initializer, scope) === NULL || node.dimensions > 0) {
    invalid(node, `the type of \`${node.name}\` cannot be inferred`, "Write its type instead of `var`.");
  } else symbol.type = typeNode.type = initializer.slot = upwardProjection(initializer.type);
  if (symbol.isFinal) symbol.constant = convertConstant(initializer?.constant, symbol.type);
  return scope;
}
