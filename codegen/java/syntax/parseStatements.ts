// JLS 14.
import { ERROR } from "../types/types";
import { type Cursor, NONE } from "./cursor";
import { startsVariable } from "./lookahead";
import { parseClass, startsClass } from "./parseClasses";
import { parseExpression } from "./parseExpressions";
import { parseSwitch } from "./parseSwitches";
import { parseType, parseTypeOrVar } from "./parseTypes";
import {
  declaration,
  modifierHere,
  noModifiers,
  parseDeclarators,
  parseModifiers,
  parseVariable,
} from "./parseVariables";
import type { Block, Catch, Expression, ExpressionStatement, For, Statement, Variable } from "./tree";

const STATEMENT_EXPRESSIONS = new Set(["Assignment", "Update", "Call", "ConstructorCall", "New"]);
/** After these, `yield` is a variable's name. */
const AFTER_VARIABLE = new Set("= += -= *= /= %= &= |= ^= <<= > . [ : ::".split(" "));

export function isStatementExpression(expression: Expression): boolean {
  return STATEMENT_EXPRESSIONS.has(expression.kind);
}

export function parseBlock(cursor: Cursor): Block {
  const { start } = cursor.expect("{");
  const statements: Statement[] = [];
  while (!cursor.is("}") && !cursor.is("<end>")) statements.push(parseBlockStatement(cursor));
  cursor.expect("}");
  return cursor.node("Block", start, { statements });
}

function startsYield(cursor: Cursor): boolean {
  if (!cursor.isWord("yield") || AFTER_VARIABLE.has(cursor.kindAt(cursor.index + 1))) return false;
  return !((cursor.is("++", 1) || cursor.is("--", 1)) && cursor.is(";", 2));
}

function startsDeclaration(cursor: Cursor): boolean {
  if (cursor.is("synchronized") || startsYield(cursor)) return false;
  return startsVariable(cursor) || startsClass(cursor) || modifierHere(cursor) !== undefined;
}

export function parseBlockStatement(cursor: Cursor): Statement {
  if (!startsDeclaration(cursor)) return parseStatement(cursor);
  const modifiers = parseModifiers(cursor);
  if (startsClass(cursor)) return parseClass(cursor, modifiers);
  const typeNode = parseTypeOrVar(cursor);
  return declaration(cursor, modifiers, typeNode, ended(cursor, parseDeclarators(cursor)));
}

function ended<T>(cursor: Cursor, parsed: T): T {
  cursor.expect(";");
  return parsed;
}

function parseBody(cursor: Cursor): Statement {
  return startsDeclaration(cursor) ? cursor.fail("a declaration needs a block") : parseStatement(cursor);
}

export function parseCondition(cursor: Cursor): Expression {
  cursor.expect("(");
  const condition = parseExpression(cursor);
  cursor.expect(")");
  return condition;
}

export function parseExpressionStatement(cursor: Cursor, hasSemicolon = false): ExpressionStatement {
  const expression = parseExpression(cursor);
  if (!isStatementExpression(expression)) cursor.fail("not a statement", expression);
  if (hasSemicolon) cursor.expect(";");
  return cursor.node("ExpressionStatement", expression.start, { expression });
}

export function parseStatement(cursor: Cursor): Statement {
  cursor.descend();
  return cursor.ascend(statementHere(cursor));
}

function statementHere(cursor: Cursor): Statement {
  const { start } = cursor;
  if (cursor.is("{")) return parseBlock(cursor);
  if (cursor.is("switch")) return cursor.node("Switch", start, parseSwitch(cursor, false));
  if (cursor.accept(";")) return cursor.node("Empty", start, {});
  if (cursor.accept("for")) return parseFor(cursor, start);
  if (cursor.accept("try")) return parseTry(cursor, start);
  if (cursor.accept("if")) {
    const [condition, whenTrue] = [parseCondition(cursor), parseBody(cursor)];
    return cursor.node("If", start, {
      condition,
      whenTrue,
      whenFalse: cursor.accept("else") ? parseBody(cursor) : undefined,
    });
  }
  if (cursor.accept("while"))
    return cursor.node("While", start, { condition: parseCondition(cursor), body: parseBody(cursor) });
  if (cursor.accept("do")) {
    const body = parseBody(cursor);
    cursor.expect("while");
    return cursor.node("Do", start, { body, condition: ended(cursor, parseCondition(cursor)) });
  }
  if (cursor.is("break") || cursor.is("continue")) {
    const kind = cursor.next().kind === "break" ? "Break" : "Continue";
    return cursor.node(kind, start, { label: ended(cursor, cursor.is(";") ? undefined : cursor.name()) });
  }
  if (cursor.accept("return")) {
    return cursor.node("Return", start, { value: ended(cursor, cursor.is(";") ? undefined : parseExpression(cursor)) });
  }
  if (cursor.is("throw") || startsYield(cursor)) {
    const kind = cursor.next().kind === "throw" ? "Throw" : "Yield";
    return cursor.node(kind, start, { value: ended(cursor, parseExpression(cursor)) });
  }
  if (cursor.accept("synchronized")) {
    return cursor.node("Synchronized", start, { lock: parseCondition(cursor), body: parseBlock(cursor) });
  }
  if (cursor.accept("assert")) {
    const condition = parseExpression(cursor);
    const message = ended(cursor, cursor.accept(":") ? parseExpression(cursor) : undefined);
    return cursor.node("Assert", start, { condition, message });
  }
  if (cursor.is("<name>") && cursor.is(":", 1)) {
    const label = cursor.name();
    cursor.next();
    return cursor.node("Labeled", start, { label, body: parseBody(cursor) });
  }
  return parseExpressionStatement(cursor, true);
}

function parseFor(cursor: Cursor, start: number): Statement {
  const expressions = (end: string): readonly ExpressionStatement[] =>
    cursor.is(end) ? NONE : cursor.list(parseExpressionStatement);
  cursor.expect("(");
  let initializers: For["initializers"];
  if (startsVariable(cursor)) {
    const modifiers = parseModifiers(cursor);
    const typeNode = parseTypeOrVar(cursor);
    const first = parseVariable(cursor, noModifiers(cursor));
    if (!first.initializer && cursor.accept(":")) {
      const variable = { ...first, ...modifiers, typeNode };
      const iterable = parseExpression(cursor);
      cursor.expect(")");
      return Object.assign(cursor.node("ForEach", start, { variable, iterable, body: parseBody(cursor) }), {
        elementType: ERROR,
      });
    }
    initializers = [
      declaration(cursor, modifiers, typeNode, [first, ...(cursor.accept(",") ? parseDeclarators(cursor) : NONE)]),
    ];
  } else initializers = expressions(";");
  cursor.expect(";");
  const condition = ended(cursor, cursor.is(";") ? undefined : parseExpression(cursor));
  const updates = expressions(")");
  cursor.expect(")");
  return cursor.node("For", start, { initializers, condition, updates, body: parseBody(cursor) });
}

function parseTry(cursor: Cursor, start: number): Statement {
  const resources: (Variable | Expression)[] = [];
  if (cursor.accept("(")) {
    do {
      resources.push(
        startsVariable(cursor)
          ? parseVariable(cursor, parseModifiers(cursor), parseTypeOrVar(cursor))
          : parseExpression(cursor),
      );
    } while (cursor.accept(";") && !cursor.is(")"));
    cursor.expect(")");
  }
  const body = parseBlock(cursor);
  const catches: Catch[] = [];
  while (cursor.is("catch")) catches.push(parseCatch(cursor));
  const finalizer = cursor.accept("finally") ? parseBlock(cursor) : undefined;
  if (resources.length + catches.length === 0 && !finalizer) cursor.fail("`catch` or `finally` expected");
  return cursor.node("Try", start, { resources, body, catches, finalizer });
}

function parseCatch(cursor: Cursor): Catch {
  const { start } = cursor.next();
  cursor.expect("(");
  const modifiers = parseModifiers(cursor);
  const parts = cursor.list(parseType, "|");
  const typeNode = parts.length === 1 ? parts[0] : cursor.typeNode("UnionType", parts[0].start, { parts });
  const parameter = parseVariable(cursor, modifiers, typeNode);
  cursor.expect(")");
  return cursor.node("Catch", start, { parameter, body: parseBlock(cursor) });
}
