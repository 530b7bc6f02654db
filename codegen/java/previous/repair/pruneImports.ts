import { ts } from "ts-morph";
import { applyEdits } from "../../../pass/edits/textEdit";
import { groupBy } from "../memoize";
import { descendants, parseTypeScript, replace } from "../../../pass/emitted/typescriptSyntax";

/** Lowering leaves no trace of most casts, so drops the runtime's names that are no longer used. Lines stay. */
export function pruneImports(lowered: string): string {
  const nodes = descendants(parseTypeScript(lowered));
  const imports = nodes.find(ts.isNamedImports);
  if (!imports) return lowered;
  const mentions = groupBy(nodes.filter(ts.isIdentifier), ({ text }) => text);
  const used = imports.elements
    .filter(({ name }) => mentions.get(name.text)!.length > 1)
    .sort((a, b) => a.name.text.localeCompare(b.name.text, "en"));
  const list = used.map((specifier) => specifier.getText()).join(", ");
  return applyEdits(lowered, [replace(imports, list ? `{ ${list} }` : "{}")]).text;
}
