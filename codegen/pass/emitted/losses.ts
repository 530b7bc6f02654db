import { ts } from "ts-morph";
import type { Problem } from "../../diagnostic";
import { lost, type Recovery, twoReadings } from "./recovery";

/** Reports the places where the text no longer says what the Java did. */
export function reportLosses(nodes: readonly ts.Node[]): Recovery {
  const problems = nodes.flatMap((node) => brokenConstructor(node) ?? wholeQuotient(node) ?? []);
  problems.push(...bareEnumLabels(nodes));
  const array = nodes.find((node) => ts.isIdentifier(node) && node.text === "Float64Array");
  if (array) problems.push(doubt(array, ["float[]", "double[]"], "write Float32Array wherever the Java has float[]"));
  const usesFloat = nodes.some((node) => ts.isImportSpecifier(node) && node.name.text === "float");
  for (const node of usesFloat ? nodes : []) {
    if (isInexactOperand(node)) {
      const text = node.getText();
      problems.push(doubt(node, [`${text}f`, text], `write \`(${text} as float)\` or \`(${text} as double)\``));
    }
  }
  return { problems };
}

/** The plain reading is much the likelier one, so the file is lowered that way, with a warning. */
function doubt(node: ts.Node, readings: readonly [string, string], byHand: string): Problem {
  const problem = twoReadings(node.getStart(), node.end, readings, byHand);
  return { ...problem, severity: "warning", message: `${problem.message}; it is read as the second` };
}

function brokenConstructor(node: ts.Node): Problem | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const { kind } = node.expression;
  if (kind === ts.SyntaxKind.ThisKeyword) {
    return lost(node.getStart(), node.end, "java2typescript leaves the constructor call `this(…)` untranslated");
  }
  if (kind === ts.SyntaxKind.SuperKeyword && ts.findAncestor(node, ts.isCaseClause)) {
    return lost(node.getStart(), node.end, "java2typescript merges overloaded constructors into invalid TypeScript");
  }
  return undefined;
}

function bareEnumLabels(nodes: readonly ts.Node[]): Problem[] {
  const declarations = nodes.filter(
    (node) => ts.isVariableDeclaration(node) || ts.isImportSpecifier(node) || ts.isParameter(node),
  );
  const declared = new Set(["undefined", ...declarations.map(({ name }) => name.getText())]);
  return nodes
    .filter(ts.isCaseClause)
    .map(({ expression }) => expression)
    .filter((label) => ts.isIdentifier(label) && !declared.has(label.text))
    .map((label) => lost(label.getStart(), label.end, "java2typescript leaves this label without its enum or class"));
}

/** Nobody writes `1 / 3` for 0, so a suffix was probably dropped. */
function wholeQuotient(node: ts.Node): Problem | undefined {
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.SlashToken) return undefined;
  if (!ts.isNumericLiteral(node.left) || !ts.isNumericLiteral(node.right)) return undefined;
  const [left, right] = [node.left.getText(), node.right.getText()];
  if (!/^\d+$/.test(left + right) || Number(left) % Number(right) === 0) return undefined;
  return doubt(node, [`${left}d / ${right}`, `${left} / ${right}`], `write \`${left}.0 / ${right}\` for a double`);
}

/** An operand whose type, float or double, decides how the operation rounds. */
function isInexactOperand(node: ts.Node): boolean {
  if (!ts.isNumericLiteral(node) || !ts.isBinaryExpression(node.parent)) return false;
  return node.parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken && node.getText().includes(".");
}
