import { ts } from "ts-morph";
import { runtimeDeclarations } from "../declared/runtimeDeclarations";
import type { TextEdit } from "../edits/textEdit";
import { freeName } from "./overloadNames";
import { runtimeHas } from "./runtimeLibrary";
import { replace } from "./typescriptSyntax";
import { TYPED_ARRAYS } from "./declarations";
import type { Recovery } from "./recovery";

/** Points a file at this runtime for all that it has. The rest of `java.*` stays jree's, under another name. */
export function linkImports(nodes: readonly ts.Node[]): Recovery {
  const identifiers = nodes.filter(ts.isIdentifier);
  const names = new Set(identifiers.map(({ text }) => text));
  const jreeName = freeName("jree", (name) => names.has(name));
  const edits: TextEdit[] = [];
  for (const declaration of nodes.filter(ts.isImportDeclaration)) {
    const { moduleSpecifier, importClause } = declaration;
    const bindings = importClause?.namedBindings;
    if (!ts.isStringLiteral(moduleSpecifier) || moduleSpecifier.text !== "jree") continue;
    if (!bindings || !ts.isNamedImports(bindings)) continue;
    const ours: string[] = [];
    const theirs: string[] = [];
    for (const specifier of bindings.elements) {
      const imported = (specifier.propertyName ?? specifier.name).text;
      const uses = identifiers.filter((node) => node.text === specifier.name.text && isReference(node));
      if (imported === "java") {
        const foreign = uses.filter((use) => !runtimeHas(className(use)));
        edits.push(...uses.flatMap(markImplementer));
        edits.push(...foreign.map((use) => replace(use, jreeName)));
        if (foreign.length > 0) theirs.push(`java as ${jreeName}`);
        if (foreign.length < uses.length) ours.push(specifier.getText());
      } else if (imported === "S") {
        const literals = uses.flatMap(nativeString);
        edits.push(...literals);
        if (uses.some((use) => nativeString(use).length === 0 && isValue(use))) theirs.push(specifier.getText());
      } else if (uses.length > 0) {
        (imported === "JavaObject" || TYPED_ARRAYS.has(imported) ? ours : theirs).push(specifier.getText());
      }
    }
    const keyword = importClause.phaseModifier === ts.SyntaxKind.TypeKeyword ? "import type" : "import";
    const from = (list: string[], module: string): string =>
      `${keyword} {${list.length > 0 ? ` ${list.join(", ")} ` : ""}} from "${module}";`;
    edits.push(replace(declaration, from(ours, "javashim") + (theirs.length > 0 ? ` ${from(theirs, "jree")}` : "")));
  }
  return { edits };
}

function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  return ts.isShorthandPropertyAssignment(parent) || (!ts.isImportSpecifier(parent) && !isNameOf(parent, node));
}

function isNameOf(parent: ts.Node, node: ts.Node): boolean {
  return "name" in parent && parent.name === node;
}

function isValue({ parent }: ts.Identifier): boolean {
  return !ts.isTypeReferenceNode(parent) && !ts.isExpressionWithTypeArguments(parent);
}

/** The qualified name that starts at `root`, up to its first capitalised part. */
function className(root: ts.Identifier): string {
  let name = "java";
  for (let node = root.parent; ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node); node = node.parent) {
    const { text } = ts.isQualifiedName(node) ? node.right : node.name;
    name += `.${text}`;
    if (/^[A-Z]/.test(text)) break;
  }
  return name;
}

/** The runtime's interfaces go by marks, which also bring their default methods. The pass marks those without members. */
function markImplementer(root: ts.Identifier): TextEdit[] {
  let name: ts.Node = root;
  while (ts.isPropertyAccessExpression(name.parent)) name = name.parent;
  const clause = name.parent.parent;
  if (!ts.isHeritageClause(clause) || clause.token !== ts.SyntaxKind.ImplementsKeyword) return [];
  const declared = runtimeDeclarations().classes[name.getText()];
  const hasMembers = declared && (declared.isFunction || Object.keys(declared.instance).length > 0);
  if (!hasMembers || !declared.statics.mark || declared.statics.disclaim) return [];
  const { pos } = clause.parent.members;
  return [{ start: pos, end: pos, text: ` static { ${name.getText()}.mark(this); }` }];
}

/** S`text` makes jree's own string object. */
function nativeString(tag: ts.Identifier): TextEdit[] {
  if (!ts.isTaggedTemplateExpression(tag.parent)) return [];
  const { template } = tag.parent;
  const isPlain = ts.isNoSubstitutionTemplateLiteral(template);
  return [isPlain ? replace(tag.parent, JSON.stringify(template.text)) : replace(tag, "")];
}
