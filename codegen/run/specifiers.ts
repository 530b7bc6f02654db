import { ts } from "ts-morph";

/** What a module imports or requires, apart from the runtime. */
export function specifiersIn(path: string, code: string): string[] {
  const specifiers = new Set<string>();
  const nodes: ts.Node[] = [ts.createSourceFile(path, code, ts.ScriptTarget.Latest)];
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

function loadsModule(callee: ts.Expression): boolean {
  return callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === "require");
}
