// JLS 14.11 and 15.28.
import type { Cursor } from "./cursor";
import { startsPattern } from "./lookahead";
import { parseConditional, parseExpression } from "./parseExpressions";
import { parseBlockStatement, parseCondition, parseExpressionStatement, parseStatement } from "./parseStatements";
import { parsePattern } from "./parseVariables";
import type { Expression, Pattern, Statement, Switch, SwitchCase } from "./tree";

export function parseSwitch(cursor: Cursor, isExpression: boolean): Pick<Switch, "selector" | "cases"> {
  cursor.expect("switch");
  const selector = parseCondition(cursor);
  cursor.expect("{");
  cursor.descend();
  const cases: SwitchCase[] = [];
  while (!cursor.accept("}")) cases.push(parseCase(cursor, isExpression));
  const odd = cases.find(({ isRule }) => isRule !== cases[0].isRule);
  if (odd) cursor.fail("a switch cannot have both `->` and `:`", odd);
  return cursor.ascend({ selector, cases });
}

function parseCase(cursor: Cursor, isExpression: boolean): SwitchCase {
  const { start } = cursor;
  const labels: (Expression | Pattern)[] = [];
  let isDefault = cursor.accept("default");
  if (!isDefault) {
    cursor.expect("case");
    do {
      if (labels.length > 0 && cursor.accept("default")) isDefault = true;
      else labels.push(startsPattern(cursor) ? parsePattern(cursor) : parseConditional(cursor, true));
    } while (cursor.accept(","));
  }
  const guard = cursor.acceptWord("when") ? parseConditional(cursor, true) : undefined;
  const isRule = cursor.accept("->");
  const body: Statement[] = [];
  if (isRule) body.push(parseRuleBody(cursor, isExpression));
  else {
    cursor.expect(":");
    while (!cursor.is("case") && !cursor.is("default") && !cursor.is("}")) body.push(parseBlockStatement(cursor));
  }
  return cursor.node("SwitchCase", start, { labels, isDefault, guard, isRule, body });
}

function parseRuleBody(cursor: Cursor, isExpression: boolean): Statement {
  if (cursor.is("{") || cursor.is("throw")) return parseStatement(cursor);
  if (!isExpression) return parseExpressionStatement(cursor, true);
  const value = parseExpression(cursor);
  cursor.expect(";");
  return cursor.node("Yield", value.start, { value });
}
