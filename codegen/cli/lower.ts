import { join } from "node:path";
import { hasErrors } from "../diagnostic";
import { kindOf } from "../files/findFiles";
import type { FileOptions } from "../pass/fileOptions";
import { LiveWorkspace } from "../pass/liveWorkspace";
import { writeToOutDir } from "../files/outDir";
import { displayPath, isUserError, UsageError } from "../files/userError";
import type { LoweredFile } from "../pass/api";
import { findInputs } from "./lowerInputs";
import { isChanged, isOnDisk, type Lowered, outputsOf, withInlineMap, writeInPlace } from "./lowerOutputs";
import { diffOf, jsonReport, totalSites } from "./lowerReport";
import { counted, printDiagnostics, printDiff } from "./terminal";
import { type WatchedJob, watchFiles } from "./watch";

/** What to do with the results. */
export interface LowerSettings {
  readonly outDir?: string;
  readonly write: boolean;
  readonly check: boolean;
  readonly diff: boolean;
  readonly watch: boolean;
  readonly sourceMap: boolean;
  readonly json: boolean;
}

/** `javashim lower`. */
export async function lowerCommand(
  operands: readonly string[],
  options: FileOptions,
  settings: LowerSettings,
): Promise<number> {
  if (goesToStdout(settings) && (operands.length !== 1 || kindOf(operands[0]) === "folder" || settings.watch)) {
    throw new UsageError("the results have nowhere to go", "Add --out-dir <folder>, --write, --check or --diff.");
  }
  const job = new LowerJob(operands, options, settings);
  return settings.watch ? watchFiles(job) : job.run();
}

function goesToStdout({ outDir, write, check, diff, json }: LowerSettings): boolean {
  return !(outDir || write || check || diff || json);
}

/** Lowers the inputs. Run again, it deals only with what has changed. */
class LowerJob implements WatchedJob {
  workspace?: LiveWorkspace;
  private inputList = "";
  private readonly delivered = new WeakSet<LoweredFile>();

  constructor(
    readonly operands: readonly string[],
    private readonly options: FileOptions,
    private readonly settings: LowerSettings,
  ) {}

  get outDir(): string | undefined {
    return this.settings.outDir;
  }

  /** Gives the exit status. */
  run(): number {
    try {
      return this.deliver(this.lower());
    } catch (error) {
      if (this.settings.json && isUserError(error)) process.stdout.write(jsonReport([], false, error));
      throw error;
    }
  }

  private lower(): Lowered[] {
    const inputs = findInputs(this.operands, this.options.tsconfig, this.settings.outDir);
    const paths = inputs.map(({ path }) => path);
    if (this.inputList === paths.join("\0")) this.workspace?.refresh();
    else this.workspace?.open();
    this.workspace ??= new LiveWorkspace(this.options, this.operands[0] ?? ".");
    this.inputList = paths.join("\0");
    return this.workspace.lower(paths).map((file, index) => ({ ...inputs[index], file }));
  }

  private deliver(all: readonly Lowered[]): number {
    const { json, diff, check } = this.settings;
    const fresh = all.filter(({ file }) => !this.delivered.has(file));
    if (fresh.length === 0) return 0;
    const diagnostics = fresh.flatMap(({ file }) => file.diagnostics);
    if (!json) printDiagnostics(diagnostics);
    let status = 1;
    if (hasErrors(diagnostics)) {
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      this.say(`${counted(errors.length, "error")}; no file was written.`);
    } else {
      status = check ? this.compare(fresh) : this.write(fresh, all);
      if (diff && !json) printDiff(fresh.map(diffOf).join(""));
      for (const { file } of fresh) this.delivered.add(file);
    }
    if (json) process.stdout.write(jsonReport(fresh, diff));
    return status;
  }

  private compare(results: readonly Lowered[]): number {
    const { outDir, sourceMap } = this.settings;
    const differing = outDir
      ? results
          .flatMap((result) => outputsOf(result, outDir, sourceMap))
          .filter((output) => !isOnDisk(outDir, output))
          .map(({ path }) => join(outDir, path))
      : results.filter(isChanged).map(({ path }) => path);
    for (const path of differing) this.say(`would change: ${displayPath(path)}`);
    this.say(`${counted(differing.length, "file")} would change.`);
    return differing.length > 0 ? 1 : 0;
  }

  private write(results: readonly Lowered[], all: readonly Lowered[]): number {
    const { outDir, write, sourceMap } = this.settings;
    if (goesToStdout(this.settings)) process.stdout.write(sourceMap ? withInlineMap(results[0]) : results[0].file.code);
    if (!outDir && !write) return 0;
    const inputs = [...all.map(({ path }) => path), ...this.workspace!.stamps.files];
    const written = outDir
      ? writeToOutDir(
          outDir,
          results.flatMap((result) => outputsOf(result, outDir, sourceMap)),
          inputs,
        )
      : writeInPlace(results, this.options.encoding);
    const sites = Object.values(totalSites(results)).reduce((sum, count) => sum + count, 0);
    const lowered = `${results.filter(isChanged).length} of ${counted(results.length, "file")}`;
    this.say(`Lowered ${counted(sites, "site")} in ${lowered}; wrote ${counted(written.length, "file")}.`);
    return 0;
  }

  private say(line: string): void {
    if (!this.settings.json) process.stderr.write(`${line}\n`);
  }
}
