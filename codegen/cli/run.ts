import { hasErrors } from "../diagnostic";
import { followLinks } from "../files/observe";
import { readSourceText } from "../files/readSource";
import { displayPath } from "../files/userError";
import type { FileOptions } from "../pass/fileOptions";
import { Compiler } from "../run/compiler";
import { specifiersIn } from "../run/moduleSyntax";
import { runProgram } from "../run/program";
import { printDiagnostics, showSection } from "./terminal";

/** `javashim run file.ts`. */
export async function runCommand(
  file: string,
  args: readonly string[],
  options: FileOptions,
  show: boolean,
): Promise<number> {
  const entry = followLinks(file);
  const compiler = new Compiler(options, entry);
  const modules = compiler.workspace.lower(reachedFrom(entry, compiler, options));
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
  return runProgram({ entry, modules, args, context: compiler, options });
}

/** The files that a program names, dynamic imports included. Any other is lowered when the program loads it. */
function reachedFrom(entry: string, compiler: Compiler, { encoding }: FileOptions): string[] {
  const reached = new Set([entry]);
  for (const importer of reached) {
    for (const specifier of specifiersIn(importer, readSourceText(importer, encoding))) {
      const path = compiler.sourceOf(specifier, importer);
      if (path) reached.add(followLinks(path));
    }
  }
  return [...reached];
}
