import { SyntaxKind, ts } from "ts-morph";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type BitwiseOperator = "&" | "|" | "^";
export type ShiftOperator = "<<" | ">>" | ">>>";
/** The operators that have a compound assignment in Java. */
export type Operator = ArithmeticOperator | BitwiseOperator | ShiftOperator;

const OPERATORS = new Map<SyntaxKind, Operator>([
  [SyntaxKind.PlusToken, "+"],
  [SyntaxKind.MinusToken, "-"],
  [SyntaxKind.AsteriskToken, "*"],
  [SyntaxKind.SlashToken, "/"],
  [SyntaxKind.PercentToken, "%"],
  [SyntaxKind.AmpersandToken, "&"],
  [SyntaxKind.BarToken, "|"],
  [SyntaxKind.CaretToken, "^"],
  [SyntaxKind.LessThanLessThanToken, "<<"],
  [SyntaxKind.GreaterThanGreaterThanToken, ">>"],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanToken, ">>>"],
]);

/** The operator of `a op b`, or of `a op= b`. */
export function operatorOf({ operatorToken: { kind } }: ts.BinaryExpression): Operator | undefined {
  if (kind < SyntaxKind.FirstCompoundAssignment || kind > SyntaxKind.LastCompoundAssignment) return OPERATORS.get(kind);
  const operator = ts.tokenToString(kind)!.slice(0, -1);
  return ["**", "&&", "||", "??"].includes(operator) ? undefined : (operator as Operator);
}

export function isShift(operator: Operator): operator is ShiftOperator {
  return operator === "<<" || operator === ">>" || operator === ">>>";
}

export function isBitwise(operator: Operator): operator is BitwiseOperator {
  return operator === "&" || operator === "|" || operator === "^";
}

export function isEquality(kind: SyntaxKind): boolean {
  return kind >= SyntaxKind.EqualsEqualsToken && kind <= SyntaxKind.ExclamationEqualsEqualsToken;
}

export function isRelational(kind: SyntaxKind): boolean {
  return kind >= SyntaxKind.LessThanToken && kind <= SyntaxKind.GreaterThanEqualsToken;
}

/** `&&`, `||` and `??`, whose value is one of their operands. */
export function isShortCircuit(kind: SyntaxKind): boolean {
  return (
    kind === SyntaxKind.AmpersandAmpersandToken ||
    kind === SyntaxKind.BarBarToken ||
    kind === SyntaxKind.QuestionQuestionToken
  );
}
