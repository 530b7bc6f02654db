// `javashim/editor`: the plugin for TypeScript's language service. The service goes on working on the text as it was
// written, so completion, renaming and navigation are its own. Only errors and hovers come from here.
import { resolve } from "node:path";
import { ts } from "ts-morph";
import { Checker } from "../check/checker";
import { isOwnSource } from "../check/loweredProgram";
import type { Diagnostic } from "../diagnostic";
import { isUserError } from "../files/userError";
import { JAVA_OCTALS } from "../pass/syntaxCheck";
import { checkOptions, rooted } from "./givenOptions";

/** The little that is used of what tsserver gives a plugin. */
interface PluginInfo {
  readonly languageService: ts.LanguageService;
  readonly config: Readonly<Record<string, unknown>>;
  readonly project: { getProjectName(): string; getCurrentDirectory(): string };
}

/** TypeScript wants a number for each kind of error. The pass's own name for it follows the message. */
const PASS_ERROR = 990001;

export default function editorPlugin(): { create(info: PluginInfo): ts.LanguageService } {
  return { create };
}

function create(info: PluginInfo): ts.LanguageService {
  const { languageService: service } = info;
  const project = new EditedProject(info);
  return {
    ...service,
    getSemanticDiagnostics(path) {
      const file = service.getProgram()?.getSourceFile(path);
      if (!file || !isOwnSource(path)) return service.getSemanticDiagnostics(path);
      try {
        if (!project.dependsOnLowering(path)) return service.getSemanticDiagnostics(path);
        // The service reports errors of syntax itself.
        const diagnostics = project.checker.checkFiles([path]).filter(({ code }) => code !== "syntax");
        return diagnostics.map((diagnostic) => toTypeScript(diagnostic, file));
      } catch (error) {
        const messageText = isUserError(error) ? error.message : `this is a bug in javashim: ${String(error)}`;
        const failure = { file, start: 0, length: 1, messageText, code: PASS_ERROR, source: "javashim" };
        return [{ ...failure, category: ts.DiagnosticCategory.Error }, ...service.getSemanticDiagnostics(path)];
      }
    },
    getSyntacticDiagnostics(path) {
      const errors = service.getSyntacticDiagnostics(path);
      const others = errors.filter(({ code }) => !JAVA_OCTALS.has(code));
      return others.length < errors.length && quietly(() => project.isLowered(path)) ? others : errors;
    },
    getQuickInfoAtPosition(path, offset, ...rest) {
      const own = service.getQuickInfoAtPosition(path, offset, ...rest);
      const java =
        isOwnSource(path) && quietly(() => project.checker.workspace.workspaceOf(path).describe(path, offset));
      if (!java || (!java.isJava && !java.lowered)) return own;
      const lowered = java.lowered ? `\n\nLowers to:\n\`\`\`ts\n${java.lowered}\n\`\`\`` : "";
      const text = `${own?.documentation?.length ? "\n\n" : ""}Java type: \`${java.javaType}\`${lowered}`;
      const textSpan = { start: java.start, length: java.end - java.start };
      const bare = { kind: ts.ScriptElementKind.unknown, kindModifiers: "", textSpan };
      return { ...bare, ...own, documentation: [...(own?.documentation ?? []), { kind: "text", text }] };
    },
  };
}

/** Keeps a checker in step with the texts that the editor holds, saved or not. */
class EditedProject {
  private opened?: Checker;
  private program?: ts.Program;
  private paths: readonly string[] = [];

  constructor(private readonly info: PluginInfo) {}

  get checker(): Checker {
    const { workspace } = (this.opened ??= this.open());
    const program = this.info.languageService.getProgram();
    if (program === this.program) return this.opened;
    const files = program?.getSourceFiles().filter(({ fileName }) => isOwnSource(fileName)) ?? [];
    const paths = files.map(({ fileName }) => resolve(fileName));
    if (paths.toSorted().join("\0") === this.paths.toSorted().join("\0")) workspace.refresh();
    else {
      workspace.open();
      for (const path of this.paths) workspace.setText(path, undefined);
    }
    for (const { fileName, text } of files) workspace.setText(fileName, text);
    [this.program, this.paths] = [program, paths];
    return this.opened;
  }

  isLowered(path: string): boolean {
    const [{ code, source, diagnostics }] = this.checker.workspace.lower([path]);
    return code !== source || diagnostics.length > 0;
  }

  /** Of any other file, the editor's own TypeScript knows best. */
  dependsOnLowering(path: string): boolean {
    return [path, ...this.checker.workspace.importsOf(path).filter(isOwnSource)].some((file) => this.isLowered(file));
  }

  private open(): Checker {
    const { project, config } = this.info;
    const given = Object.entries(config).filter(([key]) => key !== "name" && key !== "global");
    const options = rooted(checkOptions("javashim/editor", Object.fromEntries(given)), project.getCurrentDirectory());
    const tsconfig = project.getProjectName().endsWith(".json") ? project.getProjectName() : undefined;
    return new Checker({ ...options, tsconfig }, project.getCurrentDirectory());
  }
}

/** A failure shows among the file's errors, and need not spoil every request. */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function toTypeScript(
  { severity, code, message, remedy, line, column, length }: Diagnostic,
  file: ts.SourceFile,
): ts.Diagnostic {
  // Not TypeScript's own table of lines, which has more kinds of line end.
  const lineEnd = [...file.text.matchAll(/\r\n?|\n/g)][line - 2];
  const start = (lineEnd ? lineEnd.index + lineEnd[0].length : 0) + column - 1;
  const category = severity === "error" ? ts.DiagnosticCategory.Error : ts.DiagnosticCategory.Warning;
  const place = { file, start, length, category };
  return /^TS\d+$/.test(code)
    ? { ...place, code: Number(code.slice(2)), messageText: message }
    : { ...place, code: PASS_ERROR, source: "javashim", messageText: `${message} [${code}]\n${remedy}` };
}
