import { SyntaxKind, ts } from "ts-morph";

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** Strips what has no effect on a value or on its Java type: parentheses, `!` and `satisfies`. */
export function unwrap(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The outermost wrapper around an expression: the inverse of `unwrap`. */
export function outermost(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

function isWrapper(node: ts.Node): node is ts.ParenthesizedExpression | ts.NonNullExpression | ts.SatisfiesExpression {
  const { kind } = node;
  return (
    kind === SyntaxKind.ParenthesizedExpression ||
    kind === SyntaxKind.NonNullExpression ||
    kind === SyntaxKind.SatisfiesExpression
  );
}

export function isAssignmentOperator(kind: SyntaxKind): boolean {
  return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
}

export function isIncrement(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (node.kind === SyntaxKind.PostfixUnaryExpression) return true;
  if (node.kind !== SyntaxKind.PrefixUnaryExpression) return false;
  const { operator } = node as ts.PrefixUnaryExpression;
  return operator === SyntaxKind.PlusPlusToken || operator === SyntaxKind.MinusMinusToken;
}

export function isBinary(node: ts.Node, operator: SyntaxKind): node is ts.BinaryExpression {
  return node.kind === SyntaxKind.BinaryExpression && (node as ts.BinaryExpression).operatorToken.kind === operator;
}

export function isLoop(node: ts.Node): node is ts.IterationStatement {
  return ts.isIterationStatement(node, false);
}

export function isFunctionLiteral(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return node.kind === SyntaxKind.ArrowFunction || node.kind === SyntaxKind.FunctionExpression;
}

export function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

/** Whether a declaration is `const` or `readonly`: Java's `final`. */
export function isFinal(node: ts.Declaration): boolean {
  return node.kind === SyntaxKind.VariableDeclaration
    ? (ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const
    : hasModifier(node, ts.ModifierFlags.Readonly);
}

export function enclosingFunction(node: ts.Node): FunctionWithBody | undefined {
  return ts.findAncestor(node.parent, hasBody);
}

/**
 * The binary expressions down the left side of `node`, innermost first, up to one that is `known`.
 * Working through them in a loop keeps a chain of thousands of `+` off the stack.
 */
export function leftSpine(node: ts.BinaryExpression, known?: ReadonlyMap<ts.Node, unknown>): ts.BinaryExpression[] {
  const spine: ts.BinaryExpression[] = [];
  let left = node.left;
  while (left.kind === SyntaxKind.BinaryExpression && !known?.has(left)) {
    spine.push(left as ts.BinaryExpression);
    left = (left as ts.BinaryExpression).left;
  }
  return spine.reverse();
}

/** Whether `test` holds for `root` or a node below it. It answers `"skip"` to leave a subtree out. */
export function someNode(root: ts.Node, test: (node: ts.Node) => boolean | "skip"): boolean {
  const pending = [root];
  const enqueue = (child: ts.Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const verdict = test(node);
    if (verdict === true) return true;
    if (verdict === false) ts.forEachChild(node, enqueue);
  }
  return false;
}

/** What a function returns: its expression body, or the operand of each of its `return`s. */
export function returnedExpressions({ body }: FunctionWithBody): ts.Expression[] {
  if (!ts.isBlock(body)) return [body];
  const returned: ts.Expression[] = [];
  someNode(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    return ts.isExpression(node) || ts.isFunctionLike(node) || ts.isClassLike(node) ? "skip" : false;
  });
  return returned;
}

/** Whether the value of an expression is thrown away. */
export function isDiscarded(expression: ts.Expression): boolean {
  const node = outermost(expression);
  const { parent } = node;
  if (parent.kind === SyntaxKind.ExpressionStatement || parent.kind === SyntaxKind.VoidExpression) return true;
  if (ts.isForStatement(parent)) return parent.condition !== node;
  return isBinary(parent, SyntaxKind.CommaToken) && (parent.left === node || isDiscarded(parent));
}

/** The text of a property name, unless it is computed from more than a literal. */
export function propertyNameText(name: ts.PropertyName | ts.BindingName): string | undefined {
  if (!ts.isComputedPropertyName(name)) return "text" in name ? name.text : undefined;
  return ts.isStringLiteralLike(name.expression) ? name.expression.text : undefined;
}

/** Whether a declaration is `declare`d, by itself or by what holds it, so that it has no code. */
export function isAmbient(node: ts.Node): boolean {
  return (
    ts.findAncestor(
      node,
      (each) => ts.canHaveModifiers(each) && hasModifier(each as ts.Declaration, ts.ModifierFlags.Ambient),
    ) !== undefined
  );
}
