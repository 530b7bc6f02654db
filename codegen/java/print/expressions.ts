import type { Output } from "./output";
import { ASSIGNMENT, CONDITIONAL, leftmost, precedenceOf, PRIMARY, UNARY } from "./precedence";
import { printBlock } from "./statements";
import type { Arrow, Binary, Expression, Parameter, Trivia } from "./tree";

/** Prints the node, in parentheses if it binds less tightly than `least`. */
export function printExpression(out: Output, node: Expression, least = 0): void {
  const isWrapped = precedenceOf(node) < least || (out.hasOpenAngle && closesAngle(node));
  if (isWrapped) out.write("(");
  out.mark(node.kind === "call" || node.kind === "member" ? undefined : node.at);
  printBare(out, node);
  if (isWrapped) out.write(")");
}

/** Prints the node where the line may break before it. `depth` is that of the line on which its parent began. */
export function printOperand(out: Output, node: Expression, least: number, depth: number): void {
  out.space();
  out.trivia(node.lead, depth + 1);
  printExpression(out, node, least);
}

function printBare(out: Output, node: Expression): void {
  const { depth } = out;
  switch (node.kind) {
    case "word":
      return out.write(node.text);
    case "group":
      return printExpression(out, node.value, PRIMARY);
    case "member":
      printExpression(out, node.object, PRIMARY);
      out.trivia(node.beforeDot, depth + 1);
      out.write(".");
      out.mark(node.at);
      return out.write(node.name);
    case "index":
      printExpression(out, node.object, PRIMARY);
      out.write("[");
      printExpression(out, node.index);
      return out.write("]");
    case "new":
    case "call":
      if (node.kind === "new") out.write("new ");
      else out.mark(node.at);
      printExpression(out, node.callee, node.kind === "new" && node.callee.kind === "call" ? PRIMARY + 1 : PRIMARY);
      out.write(angled(node.typeArguments));
      return printList(out, "()", node.args, (arg) => printExpression(out, arg, ASSIGNMENT));
    case "array":
      return printList(out, "[]", node.elements, (element) => printExpression(out, element, ASSIGNMENT), node.closing);
    case "object":
      return printObject(out, node.properties);
    case "prefix": {
      const { operator, operand } = node;
      out.write(operator);
      const wouldFuse = operand.kind === "prefix" && /^[+-]/.test(operator) && operand.operator[0] === operator[0];
      return printExpression(out, operand, wouldFuse ? PRIMARY : UNARY);
    }
    case "postfix":
      printExpression(out, node.operand, PRIMARY);
      return out.write(node.operator);
    case "binary":
      return printChain(out, node);
    case "conditional":
      printExpression(out, node.test, CONDITIONAL + 1);
      printArm(out, "? ", node.whenTrue, depth);
      return printArm(out, ": ", node.whenFalse, depth);
    case "as":
      printExpression(out, node.value, node.value.kind === "as" ? CONDITIONAL : UNARY);
      return out.write(` as ${node.type}`);
    case "arrow":
      return printArrow(out, node);
  }
}

/** TypeScript reads `f(a < b, c > (d))` and `a << b >> (c)` as calls with type arguments. */
function closesAngle(node: Expression): boolean {
  if (node.kind !== "binary" || !/^>+$/.test(node.operator)) return false;
  const first = precedenceOf(node.right) > precedenceOf(node) ? leftmost(node.right) : undefined;
  return !first || first.kind === "group";
}

/** A chain nests to the left without limit, so it is printed in a loop. */
function printChain(out: Output, last: Binary): void {
  const { depth } = out;
  const level = precedenceOf(last);
  const chain = [last];
  for (let { left } = last; left.kind === "binary" && precedenceOf(left) === level; { left } = left) {
    if (closesAngle(chain.at(-1)!)) break;
    chain.push(left);
  }
  chain.reverse();
  printExpression(out, chain[0].left, closesAngle(chain[0]) ? UNARY : level);
  for (const { operator, right } of chain) {
    out.write(operator === "," ? operator : ` ${operator}`);
    if (operator === "<" || operator === "<<") out.hasOpenAngle = true;
    else if (operator === "&&" || operator === "||") out.hasOpenAngle = false;
    printOperand(out, right, level === ASSIGNMENT ? level : level + 1, depth);
  }
}

function printArm(out: Output, sign: string, arm: Expression, depth: number): void {
  out.space();
  out.trivia(arm.lead, depth + 1);
  out.write(sign);
  printExpression(out, arm, ASSIGNMENT);
}

function printArrow(out: Output, { parameters, result, body }: Arrow): void {
  const { depth } = out;
  printParameters(out, parameters);
  out.write(result ? `: ${result} =>` : " =>");
  out.space();
  if (!("kind" in body)) return printBlock(out, body);
  printOperand(out, body, leftmost(body)?.kind === "object" ? PRIMARY + 1 : ASSIGNMENT, depth);
}

function printObject(out: Output, properties: readonly (readonly [string, Expression])[]): void {
  const { depth } = out;
  const isTall = properties.some(([, value]) => value.kind === "arrow" && !("kind" in value.body));
  out.write("{");
  properties.forEach(([name, value], index) => {
    if (index > 0) out.write(",");
    if (isTall) out.line(depth + 1);
    out.space();
    out.write(name);
    if (value.kind === "word" && value.text === name) return;
    out.write(": ");
    printExpression(out, value, ASSIGNMENT);
  });
  if (isTall) {
    out.write(",");
    out.closingLine(depth);
  }
  out.space();
  out.write("}");
}

export function printParameters(out: Output, parameters: readonly Parameter[]): void {
  printList(out, "()", parameters, ({ name, type, value }) => {
    out.write(`${name}: ${type}${value ? " =" : ""}`);
    if (value) printOperand(out, value, ASSIGNMENT, out.depth);
  });
}

export function angled(types: readonly string[] = []): string {
  return types.length > 0 ? `<${types.join(", ")}>` : "";
}

function printList<T extends { readonly lead?: Trivia }>(
  out: Output,
  brackets: string,
  items: readonly T[],
  print: (item: T) => void,
  closing?: Trivia,
): void {
  const { depth } = out;
  out.write(brackets[0]);
  items.forEach((item, index) => {
    if (index > 0) {
      out.write(",");
      out.space();
    }
    out.trivia(item.lead, depth + 1);
    print(item);
  });
  if (closing?.length) {
    if (items.length > 0) out.write(",");
    out.trivia(closing, depth + 1);
    out.closingLine(depth);
  }
  out.write(brackets[1]);
}
