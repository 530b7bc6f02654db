// `this`, `super` and enclosing instances (JLS 15.8.3, 15.8.4, 15.9.2 and 15.11.2).
import type { Node, Super, This } from "../../syntax/tree";
import { resolveType } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { invalid } from "../problems";
import { isSubclass, missingSupertype } from "../relations/supertypes";
import type { ClassSymbol } from "../symbols";
import { type Type, unknownAfter } from "../types";

export function typeSelf(node: This | Super, scope: Scope): Type {
  const named = node.qualifier ? resolveType(node.qualifier, scope) : scope.owner.rawType;
  if (named.kind !== "class")
    return named.kind === "error" ? unknownAfter(named) : invalid(node, "a class's name is expected here");
  const direct =
    node.kind === "Super"
      ? scope.owner.interfaces.find((type) => type.kind === "class" && type.symbol === named.symbol)
      : undefined;
  const receiver = (node.receiver = direct ? scope.owner : named.symbol);
  if (!scope.hasInstanceOf(receiver))
    return invalid(node, `\`${node.kind.toLowerCase()}\` needs an instance of \`${receiver.name}\``);
  if (node.kind === "This") return receiver.type;
  return direct ?? receiver.superclass ?? invalid(node, "an interface has no `super`");
}

/** The enclosing class whose `this` a new instance of an inner class gets. `after` is a class that cannot serve. */
export function enclosingInstanceFor(
  inner: ClassSymbol,
  scope: Scope,
  node: Node,
  after?: ClassSymbol,
): ClassSymbol | undefined {
  const needed = inner.outerInstance;
  if (!needed) return undefined;
  for (let around: ClassSymbol | undefined = scope.owner; around; around = around.outer) {
    const serves = inner.isLocal ? around === needed : isSubclass(around, needed);
    if (serves && around !== after && scope.hasInstanceOf(around)) return around;
  }
  if (!missingSupertype(scope.owner)) invalid(node, `\`${inner.name}\` needs an instance of \`${needed.name}\``);
  return undefined;
}
