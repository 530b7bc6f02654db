// Hands the printed modules to the pass, and has TypeScript check the result.
import { join } from "node:path";
import { ts } from "ts-morph";
import type { Diagnostic } from "../diagnostic";
import { applyEdits } from "../pass/edits/textEdit";
import { descendants, parseTypeScript } from "../pass/emitted/typescriptSyntax";
import { TypeCheck } from "../pass/typeCheck";
import { Workspace } from "../pass/workspace";
import type { ConvertedFile, ConvertSettings } from "./api";
import { Origins } from "./origins";
import type { PrintedModule } from "./print/index";
import { internalProblem, withDetails } from "./syntax/crash";
import type { CompilationUnit } from "./syntax/tree";
import type { JavaProblem } from "./types/index";

export interface EmittedModule {
  readonly path: string;
  readonly unit: CompilationUnit;
  readonly printed: PrintedModule;
}

export interface Lowered {
  readonly files: readonly ConvertedFile[];
  /** What the pass could not lower. */
  readonly refusals: readonly JavaProblem[];
  /** Warnings. The modules that have them are marked, so that the whole still passes `tsc`. */
  readonly typeErrors: readonly JavaProblem[];
}

const UNCHECKED = "// @ts-nocheck: javashim wrote types here that TypeScript refuses. The code runs as it should.\n";

/** @param folder An empty one, so that no file or package near the modules can change what their imports mean. */
export function lowerModules(
  folder: string,
  modules: readonly EmittedModule[],
  { profile = "openjdk", boundsChecks = true, typeCheck = true, resourcesModule, onProgress }: ConvertSettings,
): Lowered {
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
  const refusals = lowered.flatMap((file, index) => file.diagnostics.map((one) => fromPass(one, origins[index])));
  const check = typeCheck && refusals.length === 0 ? new TypeCheck(true) : undefined;
  if (standIn) check?.add(standIn, "export {};");
  lowered.forEach(({ code }, index) => check?.add(paths[index], withoutTables(code)));
  const typeErrors = paths.map(
    (path, index) => check?.errorsOf(path).map((one) => fromChecker(one, origins[index])) ?? [],
  );
  const files = modules.map(({ path, unit: { source } }, index) => {
    const isUnchecked = typeErrors[index].length > 0;
    return {
      path,
      javaPath: source.path,
      java: source.text,
      code: (isUnchecked ? UNCHECKED : "") + lowered[index].code,
      get map() {
        const map = origins[index].sourceMap();
        return isUnchecked ? { ...map, mappings: `;${map.mappings}` } : map;
      },
    };
  });
  return { files, refusals, typeErrors: typeErrors.flat() };
}

/** The Java has been checked already, so the pass has nothing to refuse but its depth. */
function fromPass({ code, message, remedy, frame, line, column }: Diagnostic, origins: Origins): JavaProblem {
  const { node, start } = origins.nodeAt(origins.beforeLowering(line - 1, column - 1));
  const problem = internalProblem(
    node,
    withDetails("what was written for this cannot be lowered", `${message}\n${frame}`),
    start,
  );
  return code === "too-deep" ? { ...problem, code, message, remedy } : problem;
}

function fromChecker({ file, start: offset = 0, messageText }: ts.Diagnostic, origins: Origins): JavaProblem {
  const { line, character } = file!.getLineAndCharacterOfPosition(offset);
  const { node, start } = origins.nodeAt(origins.afterLowering(line, character));
  const details = `${ts.flattenDiagnosticMessageText(messageText, "\n")}\n${file!.text.split("\n")[line]}`;
  const message = withDetails("TypeScript refuses the types that were written for this", details);
  return { ...internalProblem(node, message, start), severity: "warning" };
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
