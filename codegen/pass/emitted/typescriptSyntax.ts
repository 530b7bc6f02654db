import { ts } from "ts-morph";
import { applyEdits, type EditedText, type TextEdit } from "../edits/textEdit";

/** Parses without a program. Syntax errors are tolerated. */
export function parseTypeScript(text: string): ts.SourceFile {
  return ts.createSourceFile("emitted.ts", text, ts.ScriptTarget.Latest, false, ts.ScriptKind.TS);
}

/** Every node in source order, each given its parent. No recursion, since operator chains can be thousands deep. */
export function descendants(root: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(Object.assign(child, { parent: node })));
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return found;
}

export function replace(node: ts.Node, text: string): TextEdit {
  return { start: node.getStart(), end: node.end, text };
}

export function insert(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

/** Applies more edits, keeping the way back to the very first text. */
export function editAgain(before: EditedText, edits: readonly TextEdit[]): EditedText {
  if (edits.length === 0) return before;
  const after = applyEdits(before.text, edits);
  return { text: after.text, originalOffset: (offset) => before.originalOffset(after.originalOffset(offset)) };
}
