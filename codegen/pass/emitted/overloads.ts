import { ts } from "ts-morph";
import type { TextEdit } from "../edits/textEdit";
import { freeName, typeWord } from "./overloadNames";
import { insert, replace } from "./typescriptSyntax";
import { ARRAY_ELEMENTS } from "./declarations";
import type { Recovery } from "./recovery";

/**
 * The converter merges overloads into one method that switches on the number of arguments, so that of two with one
 * arity the second is never reached. Each case becomes a method again, and the pass picks one by Java's rules.
 */
export function splitOverloads(nodes: readonly ts.Node[]): Recovery {
  return { edits: nodes.filter(ts.isMethodDeclaration).flatMap(splitDispatcher) };
}

function splitDispatcher(method: ts.MethodDeclaration): TextEdit[] {
  const only = method.body?.statements.length === 1 ? method.body.statements[0] : undefined;
  if (!only || !ts.isSwitchStatement(only) || only.expression.getText() !== "args.length") return [];
  if (!ts.isClassLike(method.parent)) return [];
  const name = method.name.getText();
  const methods = method.parent.members.filter(ts.isMethodDeclaration);
  const signatures = methods.filter((other) => !other.body && other.name.getText() === name);
  const blocks = only.caseBlock.clauses.filter(ts.isCaseClause).map((clause) => clause.statements[0]);
  if (blocks.length !== signatures.length || !blocks.every((block) => block && ts.isBlock(block))) return [];
  if (new Set(signatures.map((signature) => signature.parameters.length)).size === signatures.length) {
    if (!signatures.some(({ parameters }) => parameters.some((parameter) => parameter.dotDotDotToken))) return [];
  }

  const taken = new Set(methods.map((other) => other.name.getText()));
  const edits = signatures.map((signature) => replace(signature, ""));
  let from = method.getStart();
  signatures.forEach((signature, index) => {
    const { statements } = blocks[index] as ts.Block;
    const words = signature.parameters.map(wordOf).join("");
    const ownName = words ? freeName(name + words, (candidate) => taken.has(candidate)) : name;
    taken.add(ownName);
    const text = signature.getText();
    const [nameStart, nameEnd] = [signature.name.getStart(), signature.name.end].map((at) => at - signature.getStart());
    const head = text.slice(0, nameStart) + ownName + text.slice(nameEnd).replace(/;$/, "");
    const end = signature.parameters.length > 0 ? statements[0].end : statements.pos;
    edits.push({ start: from, end, text: `${index > 0 ? "}\n" : ""}\n    /** @javaName ${name} */\n    ${head} {` });
    from = statements[statements.length - 1].getStart();
  });
  return [...edits, { start: from, end: method.end, text: "" }, insert(method.end, "}")];
}

function wordOf(parameter: ts.ParameterDeclaration): string {
  const type = parameter.type?.getText() ?? "Object";
  const name = /[\p{L}\d_$]+(?=[^.\p{L}\d_$]|$)/u.exec(type)?.[0] ?? "Object";
  const element = ARRAY_ELEMENTS.get(name);
  return typeWord(element ?? name, type.split("[]").length - (element ? 0 : 1));
}
