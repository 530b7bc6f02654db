// The loops and indexes with which an initialiser fills a table, and which are sure to end and to stay in bounds.
import type { Expression, For, Index, Node } from "../syntax/tree";
import { enclosing, walk, withoutParentheses } from "../syntax/walk";
import { INT } from "../types/index";

/** More would slow down loading a module, whose class may never be used. */
const MOST_ROUNDS = 1 << 16;

/** The length of a primitive array that the code itself has made: in a variable, or in a final field above its block. */
export function knownLength(array: Expression): number | undefined {
  const symbol = array.kind === "Name" ? array.symbol : undefined;
  if (symbol?.kind !== "local" && symbol?.kind !== "field") return undefined;
  const { declaration, type } = symbol;
  if (declaration?.kind !== "Variable" || type.kind !== "array" || type.element.kind !== "primitive") return undefined;
  const block = enclosing(array, "Initializer", "MethodDeclaration", "ClassDeclaration");
  const isBelow = block?.kind === "Initializer" && block.isStatic && block.start > declaration.start;
  const isOwn =
    symbol.kind === "local"
      ? !symbol.isAssigned
      : symbol.isFinal && isBelow && block.parent === declaration.parent.parent;
  const { initializer } = declaration;
  const made = initializer?.kind === "NewArray" ? (initializer.initializer ?? initializer.lengths[0]) : initializer;
  if (!isOwn || !made) return undefined;
  return made.kind === "ArrayInitializer" ? made.elements.length : numberOf(made);
}

function numberOf(expression: Expression): number | undefined {
  const node = withoutParentheses(expression);
  if (node.kind === "Select" && node.name === "length" && node.constant === undefined) return knownLength(node.target);
  return typeof node.constant === "number" && Number.isInteger(node.constant) ? node.constant : undefined;
}

/** The values of `i` in `for (int i = from; i < to; i++)`, if nothing else changes it. */
function rangeOf({ initializers, condition, updates, body }: For): { from: number; to: number } | undefined {
  const [declared] = initializers;
  const counter = declared?.kind === "VariableDeclaration" ? declared.variables[0] : undefined;
  if (counter?.symbol?.type !== INT || !counter.initializer || declared.kind !== "VariableDeclaration")
    return undefined;
  const isCounter = (node: Expression): boolean => {
    const inner = withoutParentheses(node);
    return inner.kind === "Name" && inner.symbol === counter.symbol;
  };
  const step = updates.length === 1 ? updates[0].expression : undefined;
  if (step?.kind !== "Update" || step.operator !== "++" || !isCounter(step.operand)) return undefined;
  if (condition?.kind !== "Binary" || condition.operator !== "<" || !isCounter(condition.left)) return undefined;
  let isChanged = declared.variables.length > 1;
  walk(body, (node) => {
    isChanged ||=
      (node.kind === "Update" && isCounter(node.operand)) || (node.kind === "Assignment" && isCounter(node.target));
  });
  const [from, to] = [numberOf(counter.initializer), numberOf(condition.right)];
  return isChanged || from === undefined || to === undefined ? undefined : { from, to };
}

/** How often a node runs for each run of its member. */
export function roundsAround(node: Node): number {
  const loop = enclosing(node, "For", "ClassDeclaration");
  return loop?.kind === "For" ? roundsOf(loop) : 1;
}

function roundsOf(loop: For): number {
  const range = rangeOf(loop);
  return range ? Math.max(range.to - range.from, 1) * roundsAround(loop) : Infinity;
}

export function endsSoon(loop: For): boolean {
  return roundsOf(loop) <= MOST_ROUNDS;
}

export function isInBounds({ array, index }: Index): boolean {
  const length = knownLength(array) ?? 0;
  const fixed = numberOf(index);
  if (fixed !== undefined) return fixed >= 0 && fixed < length;
  const symbol = index.kind === "Name" ? index.symbol : undefined;
  const loop = symbol?.kind === "local" ? symbol.declaration.parent.parent : undefined;
  const isCounter = loop?.kind === "For" && index.start >= loop.body.start;
  const range = isCounter ? rangeOf(loop) : undefined;
  return range !== undefined && range.from >= 0 && range.to <= length;
}
