import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { hasErrors } from "../diagnostic";
import { isDeclarationFile, isInPackage, isTypeScript } from "../files/findFiles";
import type { FileOptions } from "../pass/fileOptions";
import { LiveWorkspace } from "../pass/liveWorkspace";
import { readSourceText } from "../files/readSource";
import { displayPath, explainFailure } from "../files/userError";
import { runProgram } from "../run/program";
import { specifiersIn } from "../run/specifiers";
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
  const modules = workspace.lower(reachedFrom(entry, workspace, options));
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

/** The user's own files that a program may load, dynamic imports included. */
function reachedFrom(entry: string, workspace: LiveWorkspace, { encoding }: FileOptions): string[] {
  const isOwn = (path: string): boolean =>
    isTypeScript(path) && !isDeclarationFile(path) && (isInPackage(entry) || !isInPackage(path));
  const reached = new Set([entry]);
  for (const importer of reached) {
    for (const specifier of specifiersIn(importer, readSourceText(importer, encoding))) {
      const path = workspace.resolveImport(specifier, importer);
      if (path && isOwn(path)) reached.add(resolve(path));
    }
  }
  return [...reached];
}
