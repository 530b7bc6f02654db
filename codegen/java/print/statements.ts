import { angled, printExpression, printOperand, printParameters } from "./expressions";
import type { Output } from "./output";
import { ASSIGNMENT, leftmost, PRIMARY } from "./precedence";
import type { Class, Declarator, Expression, Item, Method, Statement, Variables } from "./tree";

/** Each item on a line of its own. */
export function printItems(out: Output, items: readonly Item[], depth: number): void {
  let isFirst = true;
  for (const item of items) {
    if (item.kind === "gap") out.trivia(item.trivia, depth, !isFirst);
    else {
      out.line(depth);
      printItem(out, item);
    }
    isFirst &&= isBlank(item);
  }
}

function isBlank(item: Item): boolean {
  return item.kind === "gap" && item.trivia.every((piece) => piece.trim() === "");
}

export function printBlock(out: Output, items: readonly Item[]): void {
  if (items.every(isBlank)) return out.write("{}");
  const { depth } = out;
  out.write("{");
  printItems(out, items, depth + 1);
  out.closingLine(depth);
  out.write("}");
}

function printItem(out: Output, node: Item): void {
  out.hasOpenAngle = false;
  if (node.kind === "class") out.unit = node.unit;
  if (node.kind !== "clause") out.mark(node.at);
  const { depth } = out;
  switch (node.kind) {
    case "gap":
      return out.trivia(node.trivia, depth);
    case "variables":
      printVariables(out, node);
      return out.write(";");
    case "expression":
      printExpression(out, node.value, leftmost(node.value)?.kind === "object" ? PRIMARY + 1 : 0);
      return out.write(";");
    case "block":
      return printBlock(out, node.body);
    case "if":
      return printIf(out, node);
    case "while":
      printHead(out, "while", node.test);
      return printBody(out, node.body, depth);
    case "do":
      out.write("do");
      printBody(out, node.body, depth);
      printHead(out, " while", node.test);
      return out.write(";");
    case "for":
      out.write("for (");
      if (node.first?.kind === "variables") printVariables(out, node.first);
      else if (node.first) printExpression(out, node.first);
      for (const part of [node.test, node.update]) {
        out.write(";");
        out.hasOpenAngle = false;
        if (part) printOperand(out, part, 0, depth);
      }
      out.write(")");
      return printBody(out, node.body, depth);
    case "forOf":
      out.write("for (");
      printVariables(out, node.variable);
      out.write(" of ");
      printExpression(out, node.items, ASSIGNMENT);
      out.write(")");
      return printBody(out, node.body, depth);
    case "labeled":
      out.write(`${node.label}: `);
      return printItem(out, node.body);
    case "switch":
      printHead(out, "switch", node.selector);
      return printBody(out, node.clauses, depth);
    case "clause":
      out.write(node.label ? "case " : "default");
      if (node.label) printExpression(out, node.label);
      out.write(":");
      if (node.body.length === 1 && node.body[0].kind === "block") return printBody(out, node.body[0], depth);
      return printItems(out, node.body, depth + 1);
    case "jump":
      out.write(node.value ? `${node.keyword} ` : node.keyword);
      if (node.value) printExpression(out, node.value);
      return out.write(";");
    case "try":
      out.write("try ");
      printBlock(out, node.body);
      if (node.handler) printKeywordBlock(out, ` catch (${node.handler.name})`, node.handler.body);
      if (node.finalizer) printKeywordBlock(out, " finally", node.finalizer);
      return;
    case "field":
      printDeclarator(out, { ...node, name: [...node.modifiers, node.name].join(" ") });
      return out.write(";");
    case "method":
      return printMethod(out, node);
    case "static":
      return printKeywordBlock(out, "static", node.body);
    case "class":
      return printClass(out, node);
    case "link": {
      const names = node.names.length > 0 ? ` { ${node.names.join(", ")} } from` : "";
      return out.write(`${node.keywords}${names} ${JSON.stringify(node.from)};`);
    }
  }
}

function printKeywordBlock(out: Output, keyword: string, body: readonly Statement[]): void {
  out.write(`${keyword} `);
  printBlock(out, body);
}

function printHead(out: Output, keyword: string, value: Expression): void {
  out.write(`${keyword} (`);
  printExpression(out, value);
  out.write(")");
}

/** `depth` is that of the statement's first line, which its head may have left. */
function printBody(out: Output, body: Statement | readonly Item[], depth: number): void {
  out.depth = depth;
  out.space();
  if ("kind" in body) printItem(out, body);
  else printBlock(out, body);
}

function printIf(out: Output, { test, whenTrue, whenFalse }: Statement & { kind: "if" }): void {
  const { depth } = out;
  printHead(out, "if", test);
  // Braces keep the `else` from going to an inner `if`.
  const isSimple = ["block", "expression", "jump"].includes(whenTrue.kind);
  printBody(out, whenFalse && !isSimple ? [whenTrue] : whenTrue, depth);
  if (!whenFalse) return;
  if (isSimple && whenTrue.kind !== "block") out.line(depth);
  out.space();
  out.write("else");
  printBody(out, whenFalse, depth);
}

function printVariables(out: Output, { keyword, declarators }: Variables): void {
  declarators.forEach((declarator, index) => {
    out.write(index === 0 ? `${keyword} ` : ", ");
    printDeclarator(out, declarator);
  });
}

function printDeclarator(out: Output, { name, type, value }: Declarator): void {
  out.write(type ? `${name}: ${type}` : name);
  if (!value) return;
  out.write(" =");
  printOperand(out, value, ASSIGNMENT, out.depth);
}

function printMethod(out: Output, { modifiers, name, typeParameters, parameters, result, body }: Method): void {
  const { depth } = out;
  out.write([...modifiers, name].join(" ") + angled(typeParameters));
  printParameters(out, parameters);
  if (result) out.write(`: ${result}`);
  if (body) printBody(out, body, depth);
  else out.write(";");
}

function printClass(out: Output, { keywords, name, typeParameters, extended, implemented, members, at }: Class): void {
  out.write([...keywords, name].join(" ") + angled(typeParameters));
  if (extended.length > 0) out.write(` extends ${extended.join(", ")}`);
  if (implemented.length > 0) out.write(` implements ${implemented.join(", ")}`);
  // What was added to the class leads back to its name, and not to the statement above.
  const placed = members.map((one) => (one.kind === "gap" || one.at !== undefined ? one : { ...one, at }));
  printBody(out, placed, out.depth);
}
