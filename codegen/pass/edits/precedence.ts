import { SyntaxKind, ts } from "ts-morph";
import { isAssignmentOperator, isIncrement } from "../syntax/nodes";

/** How tightly an expression binds. */
export const enum Precedence {
  Comma,
  Assignment,
  Conditional,
  Or,
  And,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Relational,
  Shift,
  Additive,
  Multiplicative,
  Exponent,
  Unary,
  Update,
  /** Calls, members, names and literals. */
  Primary,
}

const BY_OPERATOR = new Map(
  (
    [
      [Precedence.Comma, ","],
      [Precedence.Or, "|| ??"],
      [Precedence.And, "&&"],
      [Precedence.BitOr, "|"],
      [Precedence.BitXor, "^"],
      [Precedence.BitAnd, "&"],
      [Precedence.Equality, "== != === !=="],
      [Precedence.Relational, "< > <= >= in instanceof"],
      [Precedence.Shift, "<< >> >>>"],
      [Precedence.Additive, "+ -"],
      [Precedence.Multiplicative, "* / %"],
      [Precedence.Exponent, "**"],
    ] as const
  ).flatMap(([precedence, operators]) =>
    operators.split(" ").map((operator) => [operator, precedence as Precedence] as const),
  ),
);

export function operatorPrecedence(operator: string): Precedence {
  return BY_OPERATOR.get(operator) ?? Precedence.Assignment;
}

export function precedenceOf(node: ts.Node): Precedence {
  switch (node.kind) {
    case SyntaxKind.BinaryExpression:
      return operatorPrecedence(ts.tokenToString((node as ts.BinaryExpression).operatorToken.kind)!);
    case SyntaxKind.ArrowFunction:
    case SyntaxKind.YieldExpression:
    case SyntaxKind.SpreadElement:
      return Precedence.Assignment;
    // `as` binds tighter than this, but its type would swallow a `|` or `<` that follows.
    case SyntaxKind.AsExpression:
    case SyntaxKind.SatisfiesExpression:
    case SyntaxKind.ConditionalExpression:
      return Precedence.Conditional;
    case SyntaxKind.PrefixUnaryExpression:
      return isIncrement(node) ? Precedence.Update : Precedence.Unary;
    case SyntaxKind.TypeAssertionExpression:
    case SyntaxKind.TypeOfExpression:
    case SyntaxKind.VoidExpression:
    case SyntaxKind.DeleteExpression:
    case SyntaxKind.AwaitExpression:
      return Precedence.Unary;
    case SyntaxKind.PostfixUnaryExpression:
      return Precedence.Update;
    default:
      return Precedence.Primary;
  }
}

/** How tightly an expression must bind to stand in the place of `node` without parentheses. */
export function requiredPrecedence(node: ts.Node): Precedence {
  const { parent } = node;
  if (ts.isStatement(parent) && !ts.isForOfStatement(parent) && !ts.isExportAssignment(parent)) return Precedence.Comma;
  switch (parent.kind) {
    case SyntaxKind.ParenthesizedExpression:
    case SyntaxKind.TemplateSpan:
      return Precedence.Comma;
    case SyntaxKind.BinaryExpression: {
      const { left, operatorToken } = parent as ts.BinaryExpression;
      if (isAssignmentOperator(operatorToken.kind)) return Precedence.Assignment;
      if (operatorToken.kind === SyntaxKind.AsteriskAsteriskToken)
        return left === node ? Precedence.Update : Precedence.Exponent;
      if (operatorToken.kind === SyntaxKind.QuestionQuestionToken && !ts.isBinaryExpression(node))
        return Precedence.BitOr;
      return precedenceOf(parent) + (left === node ? 0 : 1);
    }
    case SyntaxKind.ConditionalExpression:
      return (parent as ts.ConditionalExpression).condition === node ? Precedence.Or : Precedence.Assignment;
    case SyntaxKind.AsExpression:
    case SyntaxKind.SatisfiesExpression:
      return ts.isAssertionExpression(node) ? Precedence.Conditional : Precedence.Unary;
    case SyntaxKind.PrefixUnaryExpression:
    case SyntaxKind.TypeAssertionExpression:
    case SyntaxKind.TypeOfExpression:
    case SyntaxKind.VoidExpression:
    case SyntaxKind.DeleteExpression:
    case SyntaxKind.AwaitExpression:
      return Precedence.Unary;
    default:
      return isReceiver(node) ? Precedence.Primary : Precedence.Assignment;
  }
}

/** Whether something is called on, read from or appended to an expression. */
export function isReceiver(node: ts.Node): boolean {
  const { parent } = node;
  switch (parent.kind) {
    case SyntaxKind.PropertyAccessExpression:
    case SyntaxKind.ElementAccessExpression:
    case SyntaxKind.CallExpression:
    case SyntaxKind.NewExpression:
    case SyntaxKind.NonNullExpression:
    case SyntaxKind.ExpressionWithTypeArguments:
    case SyntaxKind.Decorator:
      return (parent as ts.CallExpression).expression === node;
    default:
      return parent.kind === SyntaxKind.TaggedTemplateExpression || parent.kind === SyntaxKind.PostfixUnaryExpression;
  }
}
