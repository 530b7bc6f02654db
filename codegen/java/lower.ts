// Hands the printed modules to the pass, and has TypeScript check the result.
import { join } from "node:path";
import { ts } from "ts-morph";
import { type Diagnostic, hasErrors } from "../diagnostic";
import { applyEdits } from "../pass/edits/textEdit";
import { descendants, parseTypeScript } from "../pass/emitted/typescriptSyntax";
import { TypeCheck } from "../pass/typeCheck";
import { Workspace } from "../pass/workspace";
import type { ConvertedFile, ConvertSettings } from "./api";
import { Origins } from "./origins";
import type { PrintedModule } from "./print/index";
import type { CompilationUnit } from "./syntax/tree";

export interface EmittedModule {
  readonly path: string;
  readonly unit: CompilationUnit;
  readonly printed: PrintedModule;
}

const REPORT = "This is a fault of javashim's: please report it with the file. JAVASHIM_DEBUG=1 shows the details.";

/** @param folder An empty one, so that no file or package near the modules can change what their imports mean. */
export function lowerModules(
  folder: string,
  modules: readonly EmittedModule[],
  { profile = "openjdk", boundsChecks = true, typeCheck = true, resourcesModule, onProgress }: ConvertSettings,
): { files: ConvertedFile[]; diagnostics: Diagnostic[] } {
  const workspace = new Workspace({ fromJava: true, profile, boundsChecks });
  const paths = modules.map(({ path }) => join(folder, path));
  modules.forEach(({ printed }, index) => workspace.setText(paths[index], printed.text));
  // The caller writes that module, and nothing is imported from it.
  const standIn = resourcesModule && join(folder, resourcesModule);
  if (standIn) workspace.setText(standIn, "export {};");
  workspace.add(paths);
  const lowered = modules.map(({ unit }, index) => {
    onProgress?.(index, modules.length, unit.source.path);
    return workspace.lower([paths[index]]).files[0];
  });
  const origins = modules.map(({ unit, printed }, index) => new Origins(unit, printed, lowered[index]));
  const diagnostics = lowered.flatMap((file, index) =>
    file.diagnostics.map((one) =>
      origins[index].place(fromPass(one), origins[index].beforeLowering(one.line - 1, one.column - 1)),
    ),
  );
  if (typeCheck && !hasErrors(diagnostics)) {
    const check = new TypeCheck(true);
    if (standIn) check.add(standIn, "export {};");
    lowered.forEach(({ code }, index) => check.add(paths[index], withoutTables(code)));
    paths.forEach((path, index) =>
      diagnostics.push(...check.errorsOf(path).map((error) => fromChecker(error, origins[index]))),
    );
  }
  const files = modules.map(({ path, unit: { source } }, index) => ({
    path,
    javaPath: source.path,
    java: source.text,
    code: lowered[index].code,
    get map() {
      return origins[index].sourceMap();
    },
  }));
  return { files, diagnostics };
}

function withDetails(message: string, details: string): string {
  return process.env.JAVASHIM_DEBUG ? `${message}: ${details}` : message;
}

/** The Java has been checked already, so the pass has nothing to refuse but its depth. */
function fromPass(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code === "too-deep") return diagnostic;
  const message = withDetails(
    "what was written for this cannot be lowered",
    `${diagnostic.message}\n${diagnostic.frame}`,
  );
  return { ...diagnostic, code: "internal", message, remedy: REPORT };
}

/** TypeScript's two complaints about file names that differ in case alone, which no option turns off. */
const CASE_CLASHES = [1149, 1261];

function fromChecker({ file, start = 0, length = 0, code, messageText }: ts.Diagnostic, origins: Origins): Diagnostic {
  const { line, character } = file!.getLineAndCharacterOfPosition(start);
  const text = file!.text.split("\n")[line];
  const [problem, remedy] = CASE_CLASHES.includes(code)
    ? [
        `tsc will refuse ${file!.text.slice(start, start + length)}, as another module's name differs from it in case alone`,
        "Rename one of the two classes, or move it to another package.",
      ]
    : ["tsc will object to the types written for this, which does not change what it does", REPORT];
  const message = withDetails(problem, `${ts.flattenDiagnosticMessageText(messageText, "\n")}\n${text}`);
  return origins.place(
    { severity: "warning", code: "type-check", message, remedy },
    origins.afterLowering(line, character),
  );
}

/** The checker spends seconds on the union of a large table's values, and has nothing to find there. Positions stay. */
function withoutTables(code: string): string {
  const isNumber = (node: ts.Node): boolean =>
    ts.isNumericLiteral(ts.isPrefixUnaryExpression(node) ? node.operand : node);
  if (!/(?:-?\w+,\s+){100}/.test(code)) return code;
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
