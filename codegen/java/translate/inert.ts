import type * as Java from "../syntax/tree";
import { isTypeNode, walk } from "../syntax/walk";
import { unboxed } from "../types/index";
import { needsInitializing } from "./classInitialization";
import type { Scope } from "./scope";

/** Whether it makes no difference when an expression is evaluated: it changes nothing, cannot fail, and reads no field that can change. */
export function isInert(scope: Scope, root: Java.Expression | Java.TypeNode): boolean {
  let isSo = true;
  walk(root, (node) => {
    if (isTypeNode(node) || node.kind === "Lambda" || (node as Java.Expression).constant !== undefined) return false;
    return (isSo &&= isInertStep(scope, node as Java.Expression));
  });
  return isSo;
}

function isInertStep(scope: Scope, node: Java.Expression): boolean {
  switch (node.kind) {
    case "Name":
    case "Select": {
      const { symbol, slot } = node;
      if (symbol?.kind === "class" || symbol?.kind === "package") return true;
      if (slot?.kind === "primitive" && node.type.kind !== "primitive" && unboxed(node.type)) return false;
      if (symbol?.kind !== "field") return true;
      // `System.out` is final, yet changes.
      if (!symbol.isFinal || symbol.owner?.binaryName === "java.lang.System") return false;
      return symbol.isStatic
        ? !needsInitializing(scope, symbol.owner)
        : node.kind === "Name" || node.target.kind === "This";
    }
    case "Unary":
      return isPrimitive(node.operand);
    case "Cast":
      return node.operand.type.kind === "null" || (isPrimitive(node) && isPrimitive(node.operand));
    case "Binary":
      return (
        isPrimitive(node.left) &&
        isPrimitive(node.right) &&
        (!"/%".includes(node.operator) || Boolean(node.right.constant))
      );
    default:
      return ["Literal", "This", "Super", "ClassLiteral", "Parenthesized"].includes(node.kind);
  }
}

function isPrimitive({ type }: Java.Expression): boolean {
  return type.kind === "primitive";
}
