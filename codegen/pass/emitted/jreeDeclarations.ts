import { ts } from "ts-morph";
import { applyEdits } from "../edits/textEdit";
import { descendants, parseTypeScript, replace } from "./typescriptSyntax";
import { TYPED_ARRAYS } from "./declarations";

/** Gives one of jree's declaration files Java's types, so that the pass can read its signatures by Java's rules. */
export function adaptJreeDeclarations(_path: string, text: string): string {
  const edits = descendants(parseTypeScript(text)).flatMap((node) => {
    const type = javaType(node);
    return type === undefined ? [] : [replace(node, type)];
  });
  return applyEdits(text, edits).text;
}

function ours(name: string): string {
  return `import("javashim").${name}`;
}

function javaType(node: ts.Node): string | undefined {
  switch (node.kind) {
    case ts.SyntaxKind.NumberKeyword:
      return ours(numberType(node.parent));
    case ts.SyntaxKind.BigIntKeyword:
      return ours("long");
    case ts.SyntaxKind.UnknownKeyword:
      return ts.isParameter(node.parent) ? `${ours("Reference")} | null` : undefined;
    case ts.SyntaxKind.TypeReference:
      return isLookupKey(node.parent) ? `${ours("Reference")} | null` : undefined;
    default:
      return undefined;
  }
}

const LOOKUPS = /^(contains|containsKey|containsValue|get|getOrDefault|indexOf|lastIndexOf|remove|search)$/;

/** Java's lookups take any object, so `get(1)` on a `Map<Byte, V>` looks for an Integer. jree's take the key type. */
function isLookupKey(node: ts.Node): boolean {
  if (!ts.isParameter(node) || node.parent.parameters[0] !== node) return false;
  return LOOKUPS.test(node.parent.name?.getText() ?? "") && /^[A-Z]$/.test(node.type!.getText());
}

/** jree writes `number` for most ints, and in methods such as `putDouble` for the type in their name. */
function numberType(owner: ts.Node): string {
  if (ts.isTypeAliasDeclaration(owner) && TYPED_ARRAYS.has(owner.name.text)) return owner.name.text;
  if (ts.isParameter(owner) && owner.name.getText() === "loadFactor") return "float";
  if (ts.isParameter(owner) && owner.name.getText() !== "value") return "int";
  const member = ts.isParameter(owner) ? owner.parent : owner;
  const name = ts.isMethodDeclaration(member) ? member.name.getText() : "";
  return /^(?:get|put)(Char|Short|Float|Double)$/.exec(name)?.[1].toLowerCase() ?? "int";
}
