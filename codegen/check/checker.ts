import { resolve } from "node:path";
import { ts } from "ts-morph";
import { type Diagnostic, locate, type Problem } from "../diagnostic";
import type { Tsconfig } from "../files/tsconfig";
import type { LoweredFile } from "../pass/api";
import type { FileOptions } from "../pass/fileOptions";
import { LiveWorkspace } from "../pass/liveWorkspace";
import { isRuntimeFile } from "../pass/sourceFiles";
import { isOwnSource, LoweredProgram } from "./loweredProgram";
import { SourcePlaces } from "./sourcePlaces";
import { withoutFalseUnused } from "./unusedNames";

/** After one of these nothing of the file is lowered, so most of what TypeScript says of it would be false. */
const STOPS_LOWERING = ["syntax", "missing-import", "unknown-name", "too-deep", "internal"];

/** Finds the pass's diagnostics and TypeScript's errors in the lowered text, and places both in the source. */
export class Checker {
  readonly workspace: LiveWorkspace;
  /** A workspace that starts afresh reads its tsconfigs anew, and so gets new programs. */
  private readonly programs = new WeakMap<object, LoweredProgram>();

  constructor(options: FileOptions, start: string) {
    this.workspace = new LiveWorkspace(options, start, { despiteErrors: true });
  }

  /** All that `tsc --noEmit` would look at. */
  checkProject(config: Tsconfig): Diagnostic[] {
    const lowered = this.programOf(config);
    const program = lowered.update(config.fileNames);
    const files = program
      .getSourceFiles()
      .filter(({ fileName }) => !isRuntimeFile(fileName) && !(isOwnSource(fileName) && lowered.isForeign(fileName)));
    const general = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
    return [
      ...general.flatMap((error) =>
        locate(error.file?.fileName ?? config.path, error.file?.text ?? "", [toProblem(error)]),
      ),
      ...files.flatMap((file) => this.diagnosticsOf(file, program)),
    ];
  }

  /** Some files, each as a part of its project. */
  checkFiles(paths: readonly string[]): Diagnostic[] {
    const { projects } = this.workspace;
    return [...new Set(paths.map((path) => projects.of(path)))].flatMap((config) => {
      const own = paths.filter((path) => projects.of(path) === config);
      const program = this.programOf(config).update([...new Set([...(config?.fileNames ?? []), ...own])]);
      return own.flatMap((path) => this.diagnosticsOf(program.getSourceFile(resolve(path))!, program));
    });
  }

  private programOf(config: Tsconfig | undefined): LoweredProgram {
    const key = config ?? this.workspace.projects;
    if (!this.programs.has(key)) this.programs.set(key, new LoweredProgram(this.workspace, config));
    return this.programs.get(key)!;
  }

  private diagnosticsOf(file: ts.SourceFile, program: ts.Program): Diagnostic[] {
    if (!isOwnSource(file.fileName))
      return locate(file.fileName, file.text, typeErrorsOf(file, program).map(toProblem));
    const [lowered] = this.workspace.lower([file.fileName]);
    if (lowered.diagnostics.some(({ code }) => STOPS_LOWERING.includes(code))) return [...lowered.diagnostics];
    const errors = inSource(withoutFalseUnused(typeErrorsOf(file, program), lowered), lowered);
    return [...lowered.diagnostics, ...errors].sort((a, b) => a.line - b.line || a.column - b.column);
  }
}

function typeErrorsOf(file: ts.SourceFile, program: ts.Program): readonly ts.Diagnostic[] {
  const broken = program.getSyntacticDiagnostics(file);
  if (broken.length > 0) return broken;
  const { declaration, composite } = program.getCompilerOptions();
  const errors = program.getSemanticDiagnostics(file);
  return errors.length === 0 && (declaration || composite) ? program.getDeclarationDiagnostics(file) : errors;
}

function inSource(errors: readonly ts.Diagnostic[], file: LoweredFile): Diagnostic[] {
  if (errors.length === 0) return [];
  const places = new SourcePlaces(file);
  const problems = errors
    .map(toProblem)
    .map((problem) => ({ ...problem, ...places.spanOf(problem.start, problem.end) }));
  // What the pass refuses stays as written, and TypeScript would object to it a second time.
  const refusedLines = new Set(file.diagnostics.flatMap(({ severity, line }) => (severity === "error" ? [line] : [])));
  return locate(file.path, file.source, problems).filter(({ line }) => !refusedLines.has(line));
}

function toProblem({ code, messageText, start = 0, length = 0 }: ts.Diagnostic): Problem {
  return {
    code: `TS${code}`,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    remedy: "",
    start,
    end: start + length,
  };
}
