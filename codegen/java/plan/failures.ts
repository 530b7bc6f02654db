// Whether code might throw. The answer is no only for plain assignments, arithmetic and creations.
import type { Expression, Node } from "../syntax/tree";
import { isExpression } from "../syntax/walk";
import { unboxed } from "../types/index";
import { type Code, isSource } from "./classes";
import { memoizePair } from "./collections";
import type { Plan } from "./plan";
import { walkCode } from "./uses";

export const mayThrow = memoizePair((plan: Plan, code: Code): boolean => {
  let found = false;
  walkCode(code, (node) => void (found ||= isRisky(plan, node)));
  return found;
});

function isRisky(plan: Plan, node: Node): boolean {
  if (isExpression(node)) {
    if (node.constant !== undefined) return false;
    if (!node.type || node.type.kind === "error" || mayBeUnboxed(node)) return true;
  }
  switch (node.kind) {
    case "Call": {
      const method = node.invocation?.method;
      return !method?.declaration?.body || !(method.isStatic || isOnThis(node.target));
    }
    case "New":
    case "ConstructorCall": {
      const method = node.invocation?.method;
      if (!method || node.outer) return true;
      return !isSource(method.owner) && (node.args.length > 0 || !plan.library.methodOf(method));
    }
    case "Select":
      return node.symbol?.kind === "field" && !node.symbol.isStatic && !isOnThis(node.target);
    case "NewArray":
      return node.lengths.some(({ constant }) => typeof constant !== "number" || constant < 0);
    case "Binary":
      return "/%".includes(node.operator) && !node.right.constant;
    case "Assignment":
      return "/%".includes(node.operator[0]) && !node.value.constant;
    case "Cast":
      return node.type.kind !== "primitive" || node.operand.type.kind !== "primitive";
    case "MethodReference":
      return node.referenceKind === "bound";
    case "NamedType":
      return node.type?.kind === "error";
    default:
      return ["Index", "Throw", "Switch", "SwitchExpression", "ForEach", "Synchronized"].includes(node.kind);
  }
}

function isOnThis(target: Expression | undefined): boolean {
  return !target || target.kind === "This" || target.kind === "Super";
}

function mayBeUnboxed({ type, slot, parent }: Expression): boolean {
  const isKept = slot ? slot.kind !== "primitive" : parent.kind === "Assignment" && parent.operator === "=";
  return type.kind !== "primitive" && unboxed(type) !== undefined && !isKept;
}
