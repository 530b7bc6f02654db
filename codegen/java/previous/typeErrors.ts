import { ts } from "ts-morph";
import type { Diagnostic } from "../../diagnostic";
import { applyEdits } from "../../pass/edits/textEdit";
import type { Origins } from "./origins";
import { descendants, parseTypeScript } from "../../pass/emitted/typescriptSyntax";

/** TypeScript's codes for a name or member that does not exist. */
const MISSING = new Set([2304, 2305, 2339, 2551, 2552, 2693, 2694, 2708, 2724]);
/** TypeScript narrows to literal types, and then finds a comparison or a case pointless. The code is right. */
const POINTLESS = new Set([2367, 2678]);

/** The checker spends seconds on the union of a large table's values, and has nothing to find there. Positions stay. */
export function withoutTables(code: string): string {
  const isNumber = (node: ts.Node): boolean =>
    ts.isNumericLiteral(ts.isPrefixUnaryExpression(node) ? node.operand : node);
  const tables = descendants(parseTypeScript(code))
    .filter(ts.isArrayLiteralExpression)
    .filter(({ elements }) => elements.length > 100 && elements.every(isNumber));
  const blanks = tables.map(({ elements: [first], end }) => ({
    start: first.end,
    end: end - 1,
    text: code.slice(first.end, end - 1).replace(/[^\n]/g, " "),
  }));
  return applyEdits(code, blanks).text;
}

/** What an error in the converted TypeScript means for the Java. */
export function explainTypeError(error: ts.Diagnostic, origins: Origins): Diagnostic {
  const { line, character } = error.file!.getLineAndCharacterOfPosition(error.start ?? 0);
  const text = ts.flattenDiagnosticMessageText(error.messageText, "\n").split("\n")[0];
  const node = origins.afterLowering(line, character);
  if (POINTLESS.has(error.code) && /'(true|false|"|-?\d)/.test(text)) {
    const remedy = "The program runs as it should. To silence tsc, simplify the test.";
    return origins.place(
      { severity: "warning", code: "type-check", message: `TypeScript will object: ${text}`, remedy },
      node,
    );
  }
  if (MISSING.has(error.code)) {
    const message = `neither the sources, javashim nor jree has this member: ${text}`;
    const remedy = "Check its spelling. If the JRE has it, write it in Java beside your sources.";
    return origins.place({ severity: "error", code: "missing-class-or-member", message, remedy }, node);
  }
  const remedy =
    "If javac refuses this too, mend it. Otherwise add a cast, or put the value in a variable of a declared type.";
  return origins.place(
    { severity: "error", code: "type-check", message: `the converted code does not type-check: ${text}`, remedy },
    node,
  );
}
