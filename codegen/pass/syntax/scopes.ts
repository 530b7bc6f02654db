import { SyntaxKind, type ts } from "ts-morph";

/** Nodes that declare no scope and do not change how a name inside them resolves. */
const TRANSPARENT: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.BinaryExpression,
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.PostfixUnaryExpression,
  SyntaxKind.ConditionalExpression,
  SyntaxKind.AsExpression,
  SyntaxKind.TypeAssertionExpression,
  SyntaxKind.NonNullExpression,
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.PropertyAccessExpression,
  SyntaxKind.ElementAccessExpression,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.TemplateExpression,
  SyntaxKind.TemplateSpan,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.VariableDeclarationList,
  SyntaxKind.VariableStatement,
  SyntaxKind.ExpressionStatement,
  SyntaxKind.ReturnStatement,
  SyntaxKind.IfStatement,
  SyntaxKind.WhileStatement,
]);

/** On a long way up, every so many nodes remember where it ends. */
const SHORTCUT_SPACING = 32;
const shortcuts = new WeakMap<ts.Node, ts.Node>();

/**
 * The nearest node around `node` that may be a scope: equal names under it mean the same.
 * The checker climbs to the top for every name, which is quadratic in a long chain of operators.
 */
export function scopeOf(node: ts.Node): ts.Node {
  let scope = node.parent ?? node;
  let passed: ts.Node[] | undefined;
  for (let steps = 1; TRANSPARENT.has(scope.kind); steps++) {
    if (steps % SHORTCUT_SPACING === 0) (passed ??= []).push(scope);
    scope = (steps >= SHORTCUT_SPACING && shortcuts.get(scope)) || scope.parent;
  }
  passed?.forEach((waypoint) => shortcuts.set(waypoint, scope));
  return scope;
}

export function sourceFileOf(node: ts.Node): ts.SourceFile {
  return scopeOf(node).getSourceFile();
}
