import { kindOf } from "../files/findFiles";
import { encodeLike, readSource, readSourceText } from "../files/readSource";
import { textDiff } from "../files/textDiff";
import { displayPath } from "../files/userError";
import { writeFiles } from "../files/writeFiles";
import { withShortestDigits } from "../run/jvmDigits";
import type { Outcome } from "../run/outcome";
import { captureProgram } from "../run/program";
import type { Fixture } from "./fixture";
import { attempt, type LoweredModule, prepare, type Prepared } from "./prepare";

const TIMEOUT_MS = 60_000;
const KILLED = 137;

/** What checking a fixture found. */
export interface Verdict {
  /** Empty if it passed. */
  readonly failures: readonly string[];
  readonly modules: readonly LoweredModule[];
  readonly stdout?: string;
}

/** Checks fixtures. The first check does the compiler's work for all of them. */
export class GoldenSuite {
  private prepared?: Prepared[];

  constructor(private readonly fixtures: readonly Fixture[]) {}

  /** With `update`, the lowered text is rewritten, not compared. */
  async check(fixture: Fixture, update = false): Promise<Verdict> {
    this.prepared ??= prepare(this.fixtures);
    const prepared = this.prepared[this.fixtures.indexOf(fixture)];
    const { failures: found, modules, options } = prepared;
    const failures = [...found];
    if (modules.length === 0) return { failures, modules };
    for (const module of modules) attempt(failures, () => (update ? rewrite(module) : compare(module)));
    const { stdout, stderr, status } = await run(modules);
    if (status !== (options.exitStatus ?? 0)) {
      const what =
        status === KILLED ? `was killed, or ran over ${TIMEOUT_MS / 1000} s` : `exited with status ${status}`;
      failures.push(`The program ${what}.\n${stderr}`);
    }
    attempt(failures, () => compareStdout(fixture, stdout));
    return { failures, modules, stdout };
  }
}

function run(lowered: readonly LoweredModule[]): Promise<Outcome> {
  const modules = lowered.map(({ path, emittedPath, file }) => ({
    path,
    code: file.code,
    map: { ...file.map, sources: [emittedPath] },
  }));
  return captureProgram({ entry: modules[0].path, modules }, { timeoutMs: TIMEOUT_MS });
}

function compare({ loweredPath, file }: LoweredModule): string | void {
  const name = displayPath(loweredPath);
  if (!kindOf(loweredPath)) return `${name} is missing. Write it with javashim golden --update.`;
  const stored = readSourceText(loweredPath);
  const diff = textDiff(`${name} (expected)`, stored, `${name} (now)`, file.code);
  if (diff) return `The lowered text differs. If the new text is right, run javashim golden --update.\n${diff}`;
}

function rewrite(module: LoweredModule): void {
  const { loweredPath: path, file } = module;
  if (!compare(module)) return;
  writeFiles([{ path, content: kindOf(path) ? encodeLike(readSource(path), file.code, path) : file.code }]);
}

function compareStdout({ stdoutPath }: Fixture, stdout: string): string | void {
  const name = displayPath(stdoutPath);
  if (!kindOf(stdoutPath)) return `${name} is missing. Record it from java with javashim golden --record.`;
  const expected = withShortestDigits(readSourceText(stdoutPath), stdout);
  const diff = textDiff(`${name} (JVM)`, expected, `${name} (lowered)`, stdout);
  if (diff) return `The output differs from the JVM's.\n${diff}`;
}
