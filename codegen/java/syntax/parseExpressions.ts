// JLS 15: the operators.
import type { Cursor } from "./cursor";
import { startsCast, startsLambda, startsPattern } from "./lookahead";
import { parsePrimary } from "./parsePrimaries";
import { parseBlock } from "./parseStatements";
import { parseType } from "./parseTypes";
import { noModifiers, parseParameters, parsePattern, parseVariable } from "./parseVariables";
import type { Assignment, BinaryOperator, Expression, Lambda, Variable } from "./tree";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"];
const PRECEDENCE = new Map(LEVELS.flatMap((operators, index) => operators.split(" ").map((text) => [text, index + 1])));
const ASSIGNMENTS = new Set("= += -= *= /= %= &= |= ^= <<= >>= >>>=".split(" "));

/** The operator here, with adjacent `>` and `=` joined. */
function operatorHere(cursor: Cursor): string {
  let { kind: operator, end } = cursor.token;
  if (operator !== ">") return operator;
  while (!operator.endsWith("=")) {
    const next = cursor.tokenAt(cursor.index + operator.length);
    if (next.start !== end || !(next.kind === "=" || (next.kind === ">" && operator.length < 3))) break;
    operator += next.kind;
    end = next.end;
  }
  return operator;
}

function skipOperator(cursor: Cursor, operator: string): void {
  for (let tokens = operator[0] === ">" ? operator.length : 1; tokens > 0; tokens--) cursor.next();
}

export function parseExpression(cursor: Cursor): Expression {
  cursor.descend();
  if (startsLambda(cursor)) return cursor.ascend(parseLambda(cursor));
  const target = parseConditional(cursor);
  const operator = operatorHere(cursor) as Assignment["operator"];
  if (!ASSIGNMENTS.has(operator)) return cursor.ascend(target);
  skipOperator(cursor, operator);
  return cursor.ascend(
    cursor.expression("Assignment", target.start, { operator, target, value: parseExpression(cursor) }),
  );
}

/** Before the arrow of a switch rule, nothing is a lambda. */
export function parseConditional(cursor: Cursor, isLabel = false): Expression {
  const condition = parseBinary(cursor, 1, isLabel);
  if (!cursor.accept("?")) return condition;
  const whenTrue = parseExpression(cursor);
  cursor.expect(":");
  cursor.descend();
  const whenFalse = !isLabel && startsLambda(cursor) ? parseLambda(cursor) : parseConditional(cursor, isLabel);
  return cursor.ascend(cursor.expression("Conditional", condition.start, { condition, whenTrue, whenFalse }));
}

function parseBinary(cursor: Cursor, lowest: number, isLabel: boolean): Expression {
  for (let left = parseUnary(cursor, isLabel); ;) {
    const operator = operatorHere(cursor);
    const precedence = PRECEDENCE.get(operator) ?? 0;
    if (precedence < lowest) return left;
    skipOperator(cursor, operator);
    if (operator === "instanceof") {
      const test = startsPattern(cursor) ? parsePattern(cursor) : parseType(cursor);
      left = cursor.expression("InstanceOf", left.start, { operand: left, test });
    } else {
      cursor.descend();
      const right = cursor.ascend(parseBinary(cursor, precedence + 1, isLabel));
      left = cursor.expression("Binary", left.start, { operator: operator as BinaryOperator, left, right });
      left.operandType = left.type;
    }
  }
}

function parseUnary(cursor: Cursor, isLabel: boolean, isNegated = false): Expression {
  const { kind: operator, start } = cursor.token;
  if (operator === "++" || operator === "--") {
    return cursor.expression("Update", start, { operator, isPrefix: true, operand: parseOperand(cursor, isLabel) });
  }
  if (operator === "+" || operator === "-" || operator === "~" || operator === "!") {
    return cursor.expression("Unary", start, { operator, operand: parseOperand(cursor, isLabel) });
  }
  if (operator !== "(" || !startsCast(cursor)) return parsePrimary(cursor, isNegated);
  cursor.next();
  const parts = cursor.list(parseType, "&");
  const typeNode = parts.length === 1 ? parts[0] : cursor.typeNode("IntersectionType", parts[0].start, { parts });
  return cursor.expression("Cast", start, { typeNode, operand: parseOperand(cursor, isLabel) });
}

/** After the prefix operator or the `)` of a cast, which is the current token. */
function parseOperand(cursor: Cursor, isLabel: boolean): Expression {
  const { kind } = cursor.next();
  cursor.descend();
  return cursor.ascend(
    kind === ")" && !isLabel && startsLambda(cursor) ? parseLambda(cursor) : parseUnary(cursor, isLabel, kind === "-"),
  );
}

function parseLambda(cursor: Cursor): Lambda {
  const { start } = cursor;
  const untyped = (): Variable => parseVariable(cursor, noModifiers(cursor));
  const isUntyped = cursor.is("<name>", 1) && (cursor.is(",", 2) || cursor.is(")", 2));
  const parameters = !cursor.is("(")
    ? [untyped()]
    : isUntyped
      ? cursor.parenthesizedList(untyped)
      : parseParameters(cursor);
  cursor.expect("->");
  return cursor.expression("Lambda", start, {
    parameters,
    body: cursor.is("{") ? parseBlock(cursor) : parseExpression(cursor),
  });
}
