// Short ways to make the nodes of the tree.
import {
  type Arrow,
  type Expression,
  type Gap,
  LINE_BREAK,
  type Parameter,
  type Statement,
  type Variables,
} from "./tree";

export function word(text: string): Expression {
  return { kind: "word", text };
}

export const THIS = word("this");
export const SUPER = word("super");
export const NULL = word("null");
export const TRUE = word("true");
export const BLANK_LINE: Gap = { kind: "gap", trivia: [LINE_BREAK, LINE_BREAK] };

export function text(content: string): Expression {
  // A character that shows as nothing, or as a plain space, is spelled out.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return word(JSON.stringify(content).replace(/[\x7f-\xa0\xad\u2000-\u200f\u2028-\u202f\ufeff-\uffff]/g, escape));
}

export function member(object: Expression, name: string): Expression {
  return { kind: "member", object, name };
}

export function index(object: Expression, key: Expression): Expression {
  return { kind: "index", object, index: key };
}

export function call(
  callee: Expression,
  args: readonly Expression[] = [],
  typeArguments: readonly string[] = [],
): Expression {
  return { kind: "call", callee, typeArguments, args };
}

export function invoke(object: Expression, name: string, ...args: Expression[]): Expression {
  return call(member(object, name), args);
}

export function create(
  callee: Expression,
  args: readonly Expression[] = [],
  typeArguments: readonly string[] = [],
): Expression {
  return { kind: "new", callee, typeArguments, args };
}

export function array(elements: readonly Expression[]): Expression {
  return { kind: "array", elements };
}

export function prefix(operator: string, operand: Expression): Expression {
  return { kind: "prefix", operator, operand };
}

export function binary(left: Expression, operator: string, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

/** `a && b && c`, of one operand or more. */
export function joined(operator: string, operands: readonly Expression[]): Expression {
  return operands.reduce((left, right) => binary(left, operator, right));
}

export function as(value: Expression, type: string): Expression {
  return { kind: "as", value, type };
}

export function arrow(parameters: readonly Parameter[], body: Arrow["body"], result?: string): Expression {
  return { kind: "arrow", parameters, result, body };
}

export function evaluate(value: Expression): Statement {
  return { kind: "expression", value };
}

export function assign(target: Expression, value: Expression): Statement {
  return evaluate(binary(target, "=", value));
}

export function variable(keyword: Variables["keyword"], name: string, type?: string, value?: Expression): Variables {
  return { kind: "variables", keyword, declarators: [{ name, type, value }] };
}

export function block(body: readonly Statement[]): Statement {
  return { kind: "block", body };
}

/** The statements as one, with braces only where it takes them. */
export function single(body: readonly Statement[]): Statement {
  return body.length === 1 && body[0].kind !== "variables" && body[0].kind !== "gap" ? body[0] : block(body);
}

export function when(test: Expression, whenTrue: Statement, whenFalse?: Statement): Statement {
  return { kind: "if", test, whenTrue, whenFalse };
}

export function returns(value?: Expression): Statement {
  return { kind: "jump", keyword: "return", value };
}

export function throws(value: Expression): Statement {
  return { kind: "jump", keyword: "throw", value };
}

export function breaks(label?: string): Statement {
  return { kind: "jump", keyword: "break", value: label === undefined ? undefined : word(label) };
}

/** A comment on a line of its own. */
export function comment(content: string): Gap {
  return { kind: "gap", trivia: [LINE_BREAK, content] };
}
