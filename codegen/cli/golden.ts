import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { readSourceText } from "../files/readSource";
import { isUserError } from "../files/userError";
import { writeFiles } from "../files/writeFiles";
import { findFixtures, type Fixture } from "../golden/fixture";
import { recordStdout } from "../golden/record";
import { GoldenSuite, type Verdict } from "../golden/suite";
import { MissingJdk } from "../run/jvm";
import { colorsOf, printDiff, showSection } from "./terminal";

export interface GoldenSettings {
  readonly update: boolean;
  readonly record: boolean;
  readonly show: boolean;
}

/** `javashim golden`. */
export async function goldenCommand(folder: string, { update, record, show }: GoldenSettings): Promise<number> {
  const fixtures = findFixtures(folder);
  const unrecorded = record ? await recordAll(fixtures) : undefined;
  const suite = new GoldenSuite(fixtures);
  const { green, red } = colorsOf(process.stdout);
  let failed = 0;
  for await (const [fixture, verdict] of inParallel(fixtures, (fixture) => suite.check(fixture, update))) {
    if (show) showFixture(fixture, verdict);
    const failures = [unrecorded?.get(fixture) ?? [], verdict.failures].flat();
    const passed = failures.length === 0;
    process.stdout.write(`${passed ? green("ok  ") : red("FAIL")} ${fixture.name}\n`);
    for (const failure of failures) printDiff(`${failure.trimEnd()}\n\n`);
    if (!passed) failed++;
  }
  process.stdout.write(`${fixtures.length - failed} passed, ${failed} failed\n`);
  return failed > 0 ? 1 : 0;
}

/** Records what can be recorded, and gives the reason for each fixture that cannot. */
async function recordAll(fixtures: readonly Fixture[]): Promise<Map<Fixture, string>> {
  const reasons = new Map<Fixture, string>();
  const attempt = (fixture: Fixture): Promise<string | void> =>
    recordStdout(fixture).catch((error: unknown) => {
      if (!isUserError(error) || error instanceof MissingJdk) throw error;
      reasons.set(fixture, error.message);
    });
  for await (const [{ stdoutPath: path }, content] of inParallel(fixtures, attempt)) {
    if (typeof content === "string") writeFiles([{ path, content }]);
  }
  return reasons;
}

/** Works on as many items at once as there are cores, and yields the results in order. */
async function* inParallel<T, R>(items: readonly T[], work: (item: T) => Promise<R>): AsyncGenerator<[T, R]> {
  const started: Promise<R>[] = [];
  for (const [index, item] of items.entries()) {
    while (started.length < Math.min(items.length, index + availableParallelism())) {
      const result = work(items[started.length]);
      // A failure is thrown when its turn comes.
      result.catch(() => undefined);
      started.push(result);
    }
    yield [item, await started[index]];
  }
}

function showFixture({ javaPaths }: Fixture, { modules, stdout }: Verdict): void {
  const show = (title: string, text: string): void => showSection(title, text, process.stdout);
  for (const path of javaPaths) show(basename(path), readSourceText(path));
  for (const { emittedPath, loweredPath, file } of modules) {
    show(basename(emittedPath), file.source);
    show(basename(loweredPath), file.code);
  }
  if (stdout !== undefined) show("Result", stdout);
}
