// JLS 14.22, and where jumps go. It works on code that is not yet typed too, as a lambda's shape must be known early.
import type {
  Block,
  Break,
  Continue,
  Expression,
  Lambda,
  Loop,
  MethodDeclaration,
  Node,
  Return,
  Statement,
  Switch,
  SwitchExpression,
  Yield,
} from "../../syntax/tree";
import { isExpression, isPattern, walk, withoutParentheses } from "../../syntax/walk";
import { memoize } from "../memoize";

const isLoop = (node: Node): node is Loop => ["While", "Do", "For", "ForEach"].includes(node.kind);

export function jumpTargetOf(jump: Yield): SwitchExpression | undefined;
export function jumpTargetOf(jump: Return): MethodDeclaration | Lambda | undefined;
export function jumpTargetOf(jump: Break | Continue): Statement | undefined;
export function jumpTargetOf(jump: Break | Continue | Yield | Return): Node | undefined {
  for (let node = jump.parent; node.kind !== "ClassDeclaration"; node = node.parent) {
    if (node.kind === "Lambda" || node.kind === "MethodDeclaration") return jump.kind === "Return" ? node : undefined;
    if (node.kind === "SwitchExpression") return jump.kind === "Yield" ? node : undefined;
    if (jump.kind === "Yield" || jump.kind === "Return") continue;
    if (!jump.label && (isLoop(node) || (node.kind === "Switch" && jump.kind === "Break"))) return node;
    if (node.kind !== "Labeled" || node.label !== jump.label) continue;
    if (jump.kind === "Break") return node;
    while (node.kind === "Labeled") node = node.body;
    return isLoop(node) ? node : undefined;
  }
  return undefined;
}

/** Whether a jump of this kind goes to the statement, and no `finally` on its way ends abruptly. */
function hasJump(target: Statement, kind: "Break" | "Continue"): boolean {
  let found = false;
  walk(target, (node) => {
    if (node.kind === kind && jumpTargetOf(node as Break | Continue) === target) found = true;
    const { parent } = node;
    const isCutOff =
      node !== target &&
      parent.kind === "Try" &&
      parent.finalizer &&
      node !== parent.finalizer &&
      !canCompleteNormally(parent.finalizer);
    return !found && !isCutOff && !isExpression(node) && node.kind !== "ClassDeclaration";
  });
  return found;
}

export function hasBreak(target: Statement): boolean {
  return hasJump(target, "Break");
}

export function isAlwaysTrue(condition: Expression | undefined): boolean {
  if (!condition || condition.constant === true) return true;
  const bare = withoutParentheses(condition);
  return bare.kind === "Literal" && bare.value === true;
}

/** JLS 14.11.2: a switch statement with a pattern or `null` must be exhaustive, as an expression must. */
export function coversAll(node: Switch | SwitchExpression): boolean {
  const isEnhanced = (label: Node): boolean => isPattern(label) || (label.kind === "Literal" && label.value === null);
  return (
    node.kind === "SwitchExpression" || node.cases.some(({ isDefault, labels }) => isDefault || labels.some(isEnhanced))
  );
}

export function allComplete(statements: readonly Statement[]): boolean {
  return statements.length === 0 || canCompleteNormally(statements.at(-1)!);
}

/** For a statement that is reachable. */
export function canCompleteNormally(statement: Statement): boolean {
  switch (statement.kind) {
    case "Break":
    case "Continue":
    case "Yield":
    case "Return":
    case "Throw":
      return false;
    case "Block":
      return allComplete(statement.statements);
    case "If":
      return (
        !statement.whenFalse || canCompleteNormally(statement.whenTrue) || canCompleteNormally(statement.whenFalse)
      );
    case "While":
    case "For":
      return !isAlwaysTrue(statement.condition) || hasBreak(statement);
    case "Do":
      return (
        (!isAlwaysTrue(statement.condition) &&
          (canCompleteNormally(statement.body) || hasJump(statement, "Continue"))) ||
        hasBreak(statement)
      );
    case "Labeled":
      return canCompleteNormally(statement.body) || hasBreak(statement);
    case "Synchronized":
      return canCompleteNormally(statement.body);
    case "Switch": {
      const { cases } = statement;
      return (
        !coversAll(statement) ||
        cases.some((one) => (one.isRule || one === cases.at(-1)) && allComplete(one.body)) ||
        hasBreak(statement)
      );
    }
    case "Try":
      return (
        [statement, ...statement.catches].some(({ body }) => canCompleteNormally(body)) &&
        (!statement.finalizer || canCompleteNormally(statement.finalizer))
      );
    default:
      return true;
  }
}

/** JLS 15.27.2, for a lambda's block. That a body with `return x` cannot run off its end is checked once it is typed. */
export const shapeOf: (body: Block) => { isVoidCompatible: boolean; isValueCompatible: boolean } = memoize((body) => {
  let [hasValue, hasBare] = [false, false];
  walk(body, (node) => {
    if (node.kind === "Return") [hasValue, hasBare] = [hasValue || node.value !== undefined, hasBare || !node.value];
    return !isExpression(node) && node.kind !== "ClassDeclaration";
  });
  return { isVoidCompatible: !hasValue, isValueCompatible: !hasBare && (hasValue || !canCompleteNormally(body)) };
});
