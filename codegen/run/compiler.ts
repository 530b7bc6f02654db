// Loaded by the module hooks only when a program asks for TypeScript that was not lowered ahead.
import { writeSync } from "node:fs";
import type { ts } from "ts-morph";
import { isDeclarationFile, isInPackage, isTypeScript } from "../files/findFiles";
import type { FileOptions } from "../pass/fileOptions";
import { LiveWorkspace } from "../pass/liveWorkspace";
import { describeDiagnostics, refusal } from "./describeDiagnostics";
import { type ModuleContext, toLoadedModule } from "./loadedModule";
import type { Format, LoadedModule } from "./manifest";

/** Lowers files for Node, which knows a module by its real path. */
export class Compiler implements ModuleContext {
  readonly workspace: LiveWorkspace;

  constructor(options: FileOptions, start: string) {
    this.workspace = new LiveWorkspace(options, start, { followsLinks: true });
  }

  compilerOptionsOf(path: string): ts.CompilerOptions {
    return this.workspace.compilerOptionsOf(path);
  }

  sourceOf(specifier: string, importer: string): string | undefined {
    const path = this.workspace.resolveImport(specifier, importer);
    if (!path || !isTypeScript(path) || isDeclarationFile(path)) return undefined;
    // A package may give TypeScript for its types, and something else to run.
    return isInPackage(path) && !specifier.startsWith(".") ? undefined : path;
  }

  /** Prints a file's warnings, and throws its errors. */
  compile(path: string, format?: Format): LoadedModule {
    if (!this.workspace.stamps.isCurrent(path)) this.workspace.refresh();
    const [file] = this.workspace.lower([path]);
    const warnings = describeDiagnostics(file, "warning");
    // The hooks' thread may have no time to pass on what its `stderr` holds.
    if (warnings) writeSync(2, `${warnings}\n\n`);
    const errors = describeDiagnostics(file, "error");
    if (errors) throw refusal(errors);
    return toLoadedModule({ path, code: file.code, map: file.map }, this, format);
  }
}
