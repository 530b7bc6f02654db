// What is left to mend in the converter's output for prepared Java. Each rule looks at one node.
import { ts } from "ts-morph";
import type { TextEdit } from "../../../pass/edits/textEdit";
import { hasRole } from "../placeholders";
import { replace } from "../../../pass/emitted/typescriptSyntax";

type Repair = (node: ts.Node) => TextEdit | TextEdit[] | false;

/** The converter declares every variable with `let`. */
const constVariables: Repair = (node) =>
  ts.isVariableDeclarationList(node) &&
  node.declarations.every(({ name }) => hasRole(name.getText(), "constVariable")) && {
    start: node.getStart(),
    end: node.getStart() + "let".length,
    text: "const",
  };

/** Prepared members say `public`, or the converter would make them `protected`. */
const impliedPublic: Repair = (node) => node.kind === ts.SyntaxKind.PublicKeyword && replace(node, "");

/** The converter adds an empty `default` to a switch in which it sees none, and the real one is disguised. */
const defaultClauses: Repair = (node) => {
  if (ts.isDefaultClause(node)) return { start: node.getStart() - "\n\n".length, end: node.end + 1, text: "" };
  const isDisguised = ts.isCaseClause(node) && hasRole(node.expression.getText().slice(1), "defaultLabel");
  return isDisguised && { start: node.getStart(), end: node.expression.end, text: "default" };
};

/** The converter mangles interfaces, so each goes through it as an abstract class. */
const interfaces: Repair = (node) => {
  if (!ts.isClassDeclaration(node) || !hasRole(node.name!.text, "interfaceName")) return false;
  const modifiers = node.members.filter(ts.isMethodDeclaration).flatMap((method) => [...(method.modifiers ?? [])]);
  return [
    { start: node.getStart(), end: node.heritageClauses!.end, text: `export interface ${node.name!.text}` },
    ...modifiers.filter(({ kind }) => kind === ts.SyntaxKind.AbstractKeyword).map((modifier) => replace(modifier, "")),
  ];
};

export const REPAIRS: readonly Repair[] = [constVariables, impliedPublic, defaultClauses, interfaces];
