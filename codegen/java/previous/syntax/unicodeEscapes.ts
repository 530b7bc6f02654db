import type { TextEdit } from "../../../pass/edits/textEdit";

/** JLS 3.3: `\uXXXX` is translated before anything else is read, in comments too. Gives the edit for each escape. */
export function unicodeEscapes(text: string): TextEdit[] {
  const edits: TextEdit[] = [];
  for (let start = text.indexOf("\\"); start >= 0; start = text.indexOf("\\", start + 2)) {
    let digits = start + 1;
    while (text[digits] === "u") digits++;
    const hex = text.slice(digits, digits + 4);
    if (digits === start + 1 || hex.length < 4 || Number.isNaN(Number(`0x${hex}0`))) continue;
    edits.push({ start, end: digits + 4, text: String.fromCharCode(Number(`0x${hex}`)) });
  }
  return edits;
}

/** Whether TypeScript would read the escape otherwise than Java, even inside a literal or a comment. */
export function changesTokens({ start, end, text }: TextEdit): boolean {
  return end - start > 6 || "\n\r\"'\\*/".includes(text);
}
