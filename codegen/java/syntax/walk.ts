import { blame } from "./crash";
import type { Binary, CompilationUnit, Expression, Node, Pattern, TypeNode } from "./tree";

type NodeOf<Kind> = Extract<Node, { kind: Kind }>;

/** The fields that hold each kind's children, in source order. */
const CHILDREN: { readonly [Kind in Node["kind"]]: readonly (keyof NodeOf<Kind>)[] } = {
  CompilationUnit: ["imports", "classes"],
  Import: [],
  ClassDeclaration: [
    "annotations",
    "typeParameters",
    "components",
    "superclass",
    "interfaces",
    "permits",
    "constants",
    "members",
  ],
  EnumConstant: ["annotations", "args", "body"],
  VariableDeclaration: ["annotations", "typeNode", "variables"],
  Variable: ["annotations", "typeNode", "initializer"],
  MethodDeclaration: ["annotations", "typeParameters", "result", "parameters", "thrown", "defaultValue", "body"],
  Initializer: ["body"],
  TypeParameter: ["bounds"],
  Annotation: ["typeNode", "values"],
  ElementArray: ["elements"],
  Block: ["statements"],
  ExpressionStatement: ["expression"],
  Empty: [],
  If: ["condition", "whenTrue", "whenFalse"],
  While: ["condition", "body"],
  Do: ["body", "condition"],
  For: ["initializers", "condition", "updates", "body"],
  ForEach: ["variable", "iterable", "body"],
  Labeled: ["body"],
  Switch: ["selector", "cases"],
  SwitchCase: ["labels", "guard", "body"],
  Break: [],
  Continue: [],
  Yield: ["value"],
  Return: ["value"],
  Throw: ["value"],
  Try: ["resources", "body", "catches", "finalizer"],
  Catch: ["parameter", "body"],
  Synchronized: ["lock", "body"],
  Assert: ["condition", "message"],
  Literal: [],
  Name: [],
  Select: ["target"],
  This: ["qualifier"],
  Super: ["qualifier"],
  ClassLiteral: ["typeNode"],
  Parenthesized: ["expression"],
  Index: ["array", "index"],
  Call: ["target", "typeArguments", "args"],
  ConstructorCall: ["outer", "typeArguments", "args"],
  New: ["outer", "typeArguments", "typeNode", "args", "body"],
  NewArray: ["element", "lengths", "initializer"],
  ArrayInitializer: ["elements"],
  Unary: ["operand"],
  Update: ["operand"],
  Binary: ["left", "right"],
  Assignment: ["target", "value"],
  Conditional: ["condition", "whenTrue", "whenFalse"],
  Cast: ["typeNode", "operand"],
  InstanceOf: ["operand", "test"],
  Lambda: ["parameters", "body"],
  MethodReference: ["target", "typeArguments"],
  SwitchExpression: ["selector", "cases"],
  TypePattern: ["variable"],
  RecordPattern: ["typeNode", "components"],
  PrimitiveType: [],
  NamedType: ["qualifier", "typeArguments"],
  ArrayType: ["element"],
  Wildcard: ["bound"],
  IntersectionType: ["parts"],
  UnionType: ["parts"],
  VarType: [],
};

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const fields = node as unknown as Record<string, Node | Node[] | undefined>;
  for (const key of CHILDREN[node.kind]) {
    const value = fields[key];
    if (Array.isArray(value)) for (const child of value) visit(child);
    else if (value) visit(value);
  }
}

/** Visits a node and all below it in source order, without recursion. Returning false skips a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const stack = [root];
  const push = (child: Node): void => void stack.push(child);
  for (let node = stack.pop(); node; node = stack.pop()) {
    try {
      if (visit(node) === false) continue;
    } catch (error) {
      throw blame(node, error);
    }
    const first = stack.length;
    forEachChild(node, push);
    for (let low = first, high = stack.length - 1; low < high; low++, high--) {
      const child = stack[low];
      stack[low] = stack[high];
      stack[high] = child;
    }
  }
}

/** The nearest node of one of the kinds, above `node`. */
export function enclosing<Kind extends Node["kind"]>(node: Node, ...kinds: Kind[]): NodeOf<Kind> | undefined {
  let found = node.parent;
  while (found && !kinds.includes(found.kind as Kind)) found = found.parent;
  return found as NodeOf<Kind> | undefined;
}

export function unitOf(node: Node): CompilationUnit {
  while (node.kind !== "CompilationUnit") node = node.parent;
  return node;
}

/** The operations of `a + b + c`, innermost first. The first one's `left` is not a Binary. */
export function leftSpine(binary: Binary): Binary[] {
  const spine: Binary[] = [];
  for (let node: Expression = binary; node.kind === "Binary"; node = node.left) spine.push(node);
  return spine.reverse();
}

export function withoutParentheses(expression: Expression): Expression {
  while (expression.kind === "Parenthesized") expression = expression.expression;
  return expression;
}

export function isTypeNode(node: Node): node is TypeNode {
  return node.kind.endsWith("Type") || node.kind === "Wildcard";
}

export function isPattern(node: Node): node is Pattern {
  return node.kind === "TypePattern" || node.kind === "RecordPattern";
}

export function isExpression(node: Node): node is Expression {
  return "slot" in node;
}
