import { ts } from "ts-morph";
import type { LoweredFile } from "../pass/api";
import { someNode } from "../pass/syntax/nodes";

const NEVER_READ = 6133;
const NO_IMPORT_USED = 6192;
const NEVER_USED = 6196;

/** Lowering removes casts, and with them the last use of a type. Keeps only what is unused in the source too. */
export function withoutFalseUnused(
  errors: readonly ts.Diagnostic[],
  { path, source, code }: LoweredFile,
): readonly ts.Diagnostic[] {
  const isAboutUse = (error: ts.Diagnostic): boolean => [NEVER_READ, NO_IMPORT_USED, NEVER_USED].includes(error.code);
  if (code === source || !errors.some(isAboutUse)) return errors;
  const typeNames = new Set<string>();
  someNode(ts.createSourceFile(path, source, ts.ScriptTarget.Latest), (node) => {
    const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isQualifiedName(node) ? node.left : undefined;
    if (name && ts.isIdentifier(name)) typeNames.add(name.text);
    return false;
  });
  return errors.flatMap((error) => {
    if (!isAboutUse(error)) return [error];
    const names = namesOf(error);
    const unused = names.filter(({ text }) => !typeNames.has(text));
    if (unused.length === names.length) return [error];
    return unused.map(({ text, end }) => {
      const messageText = `'${text}' is declared but its value is never read.`;
      return { ...error, code: NEVER_READ, messageText, start: end - text.length, length: text.length };
    });
  });
}

/** The names that an error is about: one, or all of an import. */
function namesOf({ file, start, length }: ts.Diagnostic): ts.Identifier[] {
  const names: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    if (node.end <= start! || node.pos >= start! + length!) return;
    if (ts.isIdentifier(node)) names.push(node);
    else if (ts.isImportSpecifier(node)) visit(node.name);
    else ts.forEachChild(node, visit);
  };
  visit(file!);
  return names;
}
