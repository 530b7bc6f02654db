// A field's initialiser is typed with its class, or earlier if another class asks whether it is a constant.
import type { Expression, Node, Variable } from "../../syntax/tree";
import { isExpression, walk } from "../../syntax/walk";
import type { SourceClass } from "../names/sourceClass";
import { invalid, needs } from "../problems";
import { fieldsNamed } from "../relations/members";
import type { Constant } from "../resolved";
import type { ErrorType } from "../types";
import { convertConstant, mayBeConstant } from "./constants";
import { typeAssigned } from "./expressions";

const CONSTANT_KINDS = new Set<Node["kind"]>([
  "Literal",
  "Name",
  "Select",
  "Parenthesized",
  "Unary",
  "Binary",
  "Conditional",
  "Cast",
]);
const begun = new WeakSet<Variable>();

export function typeField(node: Variable, owner: SourceClass): void {
  if (!node.initializer || begun.has(node)) return;
  begun.add(node);
  typeAssigned(node.initializer, node.symbol.type, owner.bodyScope.in(node.symbol.isStatic ? "static" : "instance"));
}

function looksConstant(expression: Expression): boolean {
  let looks = true;
  walk(expression, (node) => (looks &&= !isExpression(node) || CONSTANT_KINDS.has(node.kind)));
  return looks;
}

/** JLS 4.12.4. */
export function constantOfField(node: Variable, owner: SourceClass): Constant | undefined {
  if (!mayBeConstantVariable(node)) return undefined;
  // Those that it is made of go first, so that a long row of constants, each from the last, needs no deep recursion.
  const [stack, seen] = [[node], new Set([node])];
  while (stack.length > 0) {
    const next = siblingsIn(stack.at(-1)!, owner).find((other) => !seen.has(other) && !begun.has(other));
    if (next) {
      seen.add(next);
      stack.push(next);
    } else typeField(stack.pop()!, owner);
  }
  return convertConstant(node.initializer!.constant, node.symbol.type);
}

function mayBeConstantVariable({ initializer, symbol }: Variable): boolean {
  return initializer !== undefined && symbol.isFinal && mayBeConstant(symbol.type) && looksConstant(initializer);
}

/** The fields of its own class that an initialiser names, and that may be constants. */
function siblingsIn({ initializer }: Variable, owner: SourceClass): Variable[] {
  const siblings: Variable[] = [];
  walk(initializer!, (node) => {
    if (node.kind !== "Name" && node.kind !== "Select") return true;
    const isOwn = node.kind === "Name" || (node.target.kind === "Name" && node.target.name === owner.name);
    const [field] = isOwn ? fieldsNamed(owner, node.name) : [];
    if (field?.owner === owner && field.declaration?.kind === "Variable") siblings.push(field.declaration);
    return false;
  });
  return siblings.filter(mayBeConstantVariable);
}

/** Refuses what should be a constant. That is no mistake if its value comes from a missing class. */
export function notConstant(expression: Expression): void {
  const sources = new Set([expression]);
  let error: ErrorType | undefined;
  for (const source of sources) {
    walk(source, (node) => {
      if (node.kind !== "Name" && node.kind !== "Select") return true;
      const { symbol, type } = node;
      if (type.kind === "error" && symbol?.kind !== "package") error ??= type;
      const declaration =
        (symbol?.kind === "field" || symbol?.kind === "local") && symbol.isFinal ? symbol.declaration : undefined;
      if (declaration?.kind === "Variable" && declaration.initializer && looksConstant(declaration.initializer))
        sources.add(declaration.initializer);
      return false;
    });
  }
  if (error) needs(expression, error, "this constant");
  else invalid(expression, "a constant is expected here");
}
