// The binary names of local and anonymous classes (JLS 13.1), numbered in the order that javac shows.
import type { ClassDeclaration, Expression, Node } from "../../syntax/tree";
import { forEachChild } from "../../syntax/walk";
import { memoize } from "../memoize";

/** Arguments that may be poly expressions are numbered after the others, and after the call's target. */
function isLate(arg: Expression): boolean {
  if (arg.kind === "Call") return !arg.typeArguments;
  if (arg.kind === "New") return arg.typeNode.typeArguments?.length === 0;
  return ["Lambda", "MethodReference", "Parenthesized", "Conditional", "SwitchExpression"].includes(arg.kind);
}

function childrenOf(node: Node): (Node | undefined)[] {
  if (node.kind === "Call" || node.kind === "New" || node.kind === "EnumConstant") {
    const [early, late] = [node.args.filter((arg) => !isLate(arg)), node.args.filter(isLate)];
    if (node.kind === "Call") return [...early, node.target, ...late];
    return [node.kind === "New" ? node.outer : undefined, ...early, node.body, ...late];
  }

  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

const namesIn = memoize((outer: ClassDeclaration) => {
  const names = new Map<ClassDeclaration, string>();
  const counts = new Map<string, number>();
  const stack = childrenOf(outer).reverse();
  while (stack.length > 0) {
    const node = stack.pop();
    if (!node) continue;
    if (node.kind !== "ClassDeclaration") for (const child of childrenOf(node).reverse()) stack.push(child);
    else if (node.parent !== outer) {
      counts.set(node.name, (counts.get(node.name) ?? 0) + 1);
      names.set(node, `${counts.get(node.name)}${node.name}`);
    }
  }
  return names;
});

/** `1` or `2Local`. */
export function localName(declaration: ClassDeclaration, outer: ClassDeclaration): string {
  return namesIn(outer).get(declaration)!;
}
