import { Checker } from "../check/checker";
import { type Diagnostic, hasErrors } from "../diagnostic";
import { Projects } from "../files/projects";
import { isUserError, UserError } from "../files/userError";
import type { FileOptions } from "../pass/fileOptions";
import type { LiveWorkspace } from "../pass/liveWorkspace";
import { findInputs } from "./lowerInputs";
import { verdictOf } from "./lowerReport";
import { counted, printDiagnostics } from "./terminal";
import { type WatchedJob, watchFiles } from "./watch";

export interface CheckSettings {
  readonly watch: boolean;
  readonly json: boolean;
  readonly failOnWarnings: boolean;
}

/** `javashim check`. */
export async function checkCommand(
  operands: readonly string[],
  options: FileOptions,
  settings: CheckSettings,
): Promise<number> {
  const job = new CheckJob(operands, options, settings);
  return settings.watch ? watchFiles(job) : job.run();
}

class CheckJob implements WatchedJob {
  private checker?: Checker;
  private inputList = "";

  constructor(
    readonly operands: readonly string[],
    private readonly options: FileOptions,
    private readonly settings: CheckSettings,
  ) {}

  get workspace(): LiveWorkspace | undefined {
    return this.checker?.workspace;
  }

  run(): number {
    try {
      return this.report(this.check());
    } catch (error) {
      if (this.settings.json && isUserError(error)) process.stdout.write(`${JSON.stringify(verdictOf([], error))}\n`);
      throw error;
    }
  }

  private check(): Diagnostic[] {
    const { operands, options } = this;
    const paths = operands.length > 0 ? findInputs(operands).map(({ path }) => path) : this.projectFiles();
    if (this.inputList === paths.join("\0")) this.workspace?.refresh();
    else this.workspace?.open();
    this.inputList = paths.join("\0");
    const checker = (this.checker ??= new Checker(options, operands[0] ?? "."));
    if (operands.length > 0) return checker.checkFiles(paths);
    const projects = checker.workspace.projects.withReferences().filter(({ fileNames }) => fileNames.length > 0);
    // Projects may share a file.
    const found = projects.flatMap((project) => checker.checkProject(project));
    return [...new Map(found.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
  }

  private projectFiles(): string[] {
    const projects = new Projects(this.options.tsconfig, ".").withReferences();
    if (projects.length === 0) {
      throw new UserError("there is no tsconfig.json here or above", "Name one with -p, or name the files to check.");
    }
    const paths = projects.flatMap(({ fileNames }) => fileNames);
    if (paths.length > 0) return paths;
    throw new UserError(
      `${projects[0].path} includes no file`,
      'Mend its "include" or "files", or name the files to check.',
    );
  }

  private report(diagnostics: readonly Diagnostic[]): number {
    const ok = !hasErrors(diagnostics) && !(this.settings.failOnWarnings && diagnostics.length > 0);
    if (this.settings.json) process.stdout.write(`${JSON.stringify({ ...verdictOf(diagnostics), ok })}\n`);
    else if (diagnostics.length > 0 || this.settings.watch) {
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      printDiagnostics(diagnostics);
      process.stderr.write(`${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}.\n`);
    }
    return ok ? 0 : 1;
  }
}
