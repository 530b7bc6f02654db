import { ts } from "ts-morph";
import { isStackOverflow } from "../pass/limits";
import type { Format } from "./manifest";

/** What a module imports or requires, apart from the runtime. */
export function specifiersIn(path: string, code: string): string[] {
  const specifiers = new Set<string>();
  const nodes: ts.Node[] = [parse(path, code)];
  const add = (node: ts.Node | undefined): unknown => node && ts.isStringLiteralLike(node) && specifiers.add(node.text);
  // Not `ts.preProcessFile`, which only scans, and loses its way in regular expressions.
  for (const node of nodes) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) add(node.moduleSpecifier);
    else if (ts.isExternalModuleReference(node)) add(node.expression);
    else if (ts.isCallExpression(node) && loadsModule(node.expression)) add(node.arguments[0]);
    ts.forEachChild(node, (child) => void nodes.push(child));
  }
  return [...specifiers].filter((specifier) => specifier !== "javashim");
}

/** A file is an ES module unless its extension or its own text says that it is CommonJS. */
export function formatOf(path: string, code: string): Format {
  if (/\.cts$/i.test(path)) return "commonjs";
  if (/\.mts$/i.test(path) || !/\brequire\s*\(|\bexports\b|\bexport\s*=/.test(code)) return "module";
  const file = parse(path, code);
  const isCommonJs = (node: ts.Statement): boolean =>
    (ts.isExportAssignment(node) && node.isExportEquals === true) ||
    (ts.isImportEqualsDeclaration(node) && !node.isTypeOnly && ts.isExternalModuleReference(node.moduleReference));
  const isScript = !ts.isExternalModule(file) && !/\bawait\b/.test(code);
  return isScript || file.statements.some(isCommonJs) ? "commonjs" : "module";
}

function loadsModule(callee: ts.Expression): boolean {
  return callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === "require");
}

/** A file that nests too deeply counts as empty here. The pass refuses it, with its position. */
function parse(path: string, code: string): ts.SourceFile {
  try {
    return ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
  } catch (error) {
    if (isStackOverflow(error)) return parse(path, "");
    throw error;
  }
}
