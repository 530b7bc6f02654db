import { realpathSync } from "node:fs";
import { hasErrors } from "../diagnostic";
import { isDeclarationFile, isInPackage, isTypeScript } from "../files/findFiles";
import type { FileOptions } from "../files/fileOptions";
import { LiveWorkspace } from "../files/liveWorkspace";
import { displayPath, explainFailure } from "../files/userError";
import { runProgram } from "../run/program";
import { printDiagnostics, showSection } from "./terminal";

/** `javashim run file.ts`. */
export async function runCommand(
  file: string,
  args: readonly string[],
  options: FileOptions,
  show: boolean,
): Promise<number> {
  const entry = explainFailure("read", file, () => realpathSync(file));
  const workspace = new LiveWorkspace(options, entry);
  workspace.add([entry]);
  const imported = workspace
    .importsOf(entry)
    .filter((path) => isTypeScript(path) && !isDeclarationFile(path) && (isInPackage(entry) || !isInPackage(path)));
  const modules = workspace.lower([...new Set([entry, ...imported])]);
  const diagnostics = modules.flatMap((module) => module.diagnostics);
  printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return 1;
  if (show) {
    for (const { path, source, code } of modules) {
      showSection(displayPath(path), source);
      showSection(`${displayPath(path)}, lowered`, code);
    }
    showSection("Result", "");
  }
  return runProgram({
    entry,
    modules,
    args,
    compilerOptions: workspace.compilerOptions,
    resolveImport: (specifier, importer) => workspace.resolveImport(specifier, importer),
  });
}
