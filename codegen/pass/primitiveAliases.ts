import { SyntaxKind, ts } from "ts-morph";
import type { TextEdit } from "./edits/textEdit";
import { RUNTIME_MODULE } from "./syntax/imports";
import { PRIMITIVE_NAMES } from "./types/javaType";

/** Makes a hand port's `type byte = number` mean Java's byte. The edits are for analysis, and are never written. */
export function tagPrimitiveAliases(file: ts.SourceFile): TextEdit[] {
  return file.statements.filter(ts.isTypeAliasDeclaration).flatMap(({ name, type }) => {
    const isPrimitive = PRIMITIVE_NAMES.some((primitive) => primitive === name.text);
    const expected = name.text === "long" ? SyntaxKind.BigIntKeyword : SyntaxKind.NumberKeyword;
    if (!isPrimitive || type.kind !== expected) return [];
    return [{ start: type.end, end: type.end, text: ` & import("${RUNTIME_MODULE}").${name.text}` }];
  });
}
