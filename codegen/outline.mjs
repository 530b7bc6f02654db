// The runtime as the pass reads it: each file with only what its types and constants need. Every command parses all
// that the entry reaches, so whatever is left out here is saved on each start.

/** Applies replacements, of which an outer one hides those inside it. */
function edited(text, edits) {
  let result = "";
  let copied = 0;
  for (const [{ pos, end }, replacement] of edits.sort(([a], [b]) => a.pos - b.pos || b.end - a.end)) {
    if (pos < copied) continue;
    result += text.slice(copied, pos) + replacement;
    copied = end;
  }
  return result + text.slice(copied);
}

const parse = (ts, text) => ts.createSourceFile("outline.ts", text, ts.ScriptTarget.Latest, true);

function withoutBodies(ts, text) {
  const edits = [];
  const visit = (node) => {
    for (const comment of node.jsDoc ?? []) if (!comment.tags) edits.push([comment, ""]);
    const isPrivate = ts.isClassElement(node) && node.name && ts.isPrivateIdentifier(node.name);
    const declaresResult = ts.isConstructorDeclaration(node) || (ts.isFunctionLike(node) && node.type);
    // A private field makes a class's type its own, so its name stays.
    if (isPrivate && ts.isPropertyDeclaration(node))
      edits.push([
        node,
        `\n  ${ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static ? "static " : ""}${node.name.text}: any;`,
      ]);
    else if (isPrivate || ts.isClassStaticBlockDeclaration(node)) edits.push([node, ""]);
    else if (declaresResult && node.body) edits.push([node.body, " {}"]);
    else ts.forEachChild(node, visit);
  };
  visit(parse(ts, text));
  return edited(text, edits);
}

/** Leaves out the imports, functions and variables that nothing exported leads to. */
function withoutUnused(ts, text) {
  const file = parse(ts, text);
  const optional = new Map();
  const pending = [];
  const offer = (name, node) => optional.set(name.text, [...(optional.get(name.text) ?? []), node]);
  for (const node of file.statements) {
    const bindings = ts.isImportDeclaration(node) && !node.importClause?.name && node.importClause?.namedBindings;
    const isExported = node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    const variables = ts.isVariableStatement(node) ? node.declarationList.declarations.map(({ name }) => name) : [];
    if (bindings) for (const element of bindings.elements ?? [bindings]) offer(element.name, element);
    else if (!isExported && (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node))) offer(node.name, node);
    else if (!isExported && variables.length === 1 && ts.isIdentifier(variables[0])) offer(variables[0], node);
    else pending.push(node);
  }
  const visit = (node) => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    pending.push(...(optional.get(node.text) ?? []));
    optional.delete(node.text);
  };
  for (const node of pending) visit(node);

  const unused = new Set([...optional.values()].flat());
  const edits = file.statements.flatMap((node) => {
    const bindings = ts.isImportDeclaration(node) && node.importClause?.namedBindings;
    const elements = bindings ? (bindings.elements ?? [bindings]) : [node];
    const kept = elements.filter((element) => !unused.has(element));
    if (kept.length === elements.length) return [];
    return [kept.length === 0 ? [node, ""] : [bindings, ` { ${kept.map((element) => element.getText()).join(", ")} }`]];
  });
  return edited(text, edits);
}

export function outline(ts, text) {
  return withoutUnused(ts, withoutBodies(ts, text));
}
