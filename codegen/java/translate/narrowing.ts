// TypeScript narrows a variable by `typeof x === "string"`, and then refuses `instanceof` on it.
import { memoize } from "../plan/collections";
import type { Expression, InstanceOf, Node } from "../syntax/tree";
import { enclosing, walk, withoutParentheses } from "../syntax/walk";

const testsIn = memoize((root: Node): InstanceOf[] => {
  const tests: InstanceOf[] = [];
  walk(root, (node) => void (node.kind === "InstanceOf" && tests.push(node)));
  return tests;
});

/** Whether the operand of an `instanceof` may be tested again after this test has succeeded. */
export function isTestedAgain(test: Node): boolean {
  const variable = test.kind === "InstanceOf" && variableOf(test.operand);
  if (!variable) return false;
  return testsIn(enclosing(test, "MethodDeclaration", "ClassDeclaration")!).some(
    (later) => later.start >= test.end && variableOf(later.operand) === variable && !isLeftBehind(test, later),
  );
}

function variableOf(operand: Expression): object | undefined {
  const node = withoutParentheses(operand);
  return node.kind === "Name" || node.kind === "Select" ? node.symbol : undefined;
}

/** Whether `later` is outside the branch that a successful test leads to. */
function isLeftBehind(test: Node, later: Node): boolean {
  const { parent } = test;
  if (parent.kind === "Parenthesized" || (parent.kind === "Binary" && parent.operator === "||"))
    return later.end <= parent.end || isLeftBehind(parent, later);
  if ((parent.kind !== "If" && parent.kind !== "Conditional") || parent.condition !== test) return false;
  // After an `else`, which may not complete, only the first branch may be left.
  return later.start >= parent.whenTrue.end && (!parent.whenFalse || later.end <= parent.end);
}
