// JLS 15.13: what can be said of a method reference before its target is known.
import type { MethodReference } from "../../syntax/tree";
import { isTypeNode } from "../../syntax/walk";
import type { ReferenceOperand } from "../inference/operands";
import { resolveType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { invalid } from "../problems";
import { isRaw } from "../relations/substitution";
import { missingSupertypeOf } from "../relations/supertypes";
import type { MethodSymbol } from "../symbols";
import { type Type, typeText } from "../types";
import { candidatesIn, resolveTypeArguments, searchedType } from "./calls";
import { constructorsOf, whyNotCreated } from "./creation";
import { typeQualifier } from "./names";

export function prepareReference(node: MethodReference, scope: Scope): ReferenceOperand {
  const { target, name } = node;
  const { kind, type } = isTypeNode(target)
    ? { kind: "type", type: resolveType(target, scope) }
    : typeQualifier(target, scope);
  const isTypeName = kind === "type";
  const site = name === "new" ? createdBy(node, type, isTypeName) : isTypeName ? type : searchedType(type);
  const typeArguments = resolveTypeArguments(node.typeArguments, scope);
  let candidates: readonly MethodSymbol[] = [];
  if (name !== "new") candidates = candidatesIn(site, name, scope, target);
  else if (site.kind === "class") candidates = constructorsOf(site.symbol, scope, false);
  const [only] = candidates;
  // javac also takes a raw type for inexact, as its type arguments may come from the target.
  const isOpen =
    site.kind === "class" && isTypeName && isRaw(site) && (name !== "new" || site.symbol.typeParameters.length > 0);
  const isPlain =
    candidates.length === 1 && !only.isVarargs && (only.typeParameters.length === 0 || typeArguments !== undefined);
  const isExact =
    (name === "new" && site.kind === "array") || (isPlain && !isOpen && (name === "new" || !missingSupertypeOf(site)));
  const diamond = name === "new" && isOpen ? site.symbol : undefined;
  return { kind: "reference", node, scope, site, isTypeName, typeArguments, candidates, isExact, diamond };
}

function createdBy(node: MethodReference, type: Type, isTypeName: boolean): Type {
  if (type.kind === "error" || (isTypeName && type.kind === "array")) return type;
  const refusal = isTypeName && type.kind === "class" ? whyNotCreated(type, false) : "is not the name of a class";
  return refusal ? invalid(node, `\`${typeText(type)}\` ${refusal}`) : type;
}
