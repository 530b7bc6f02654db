import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { readSourceText } from "../files/readSource";
import { writeFiles } from "../files/writeFiles";
import { findFixtures, type Fixture } from "../golden/fixture";
import { recordStdout } from "../golden/record";
import { GoldenSuite, type Verdict } from "../golden/suite";
import { paint, printDiff, showSection } from "./terminal";

export interface GoldenSettings {
  readonly update: boolean;
  readonly record: boolean;
  readonly show: boolean;
}

/** `javashim golden`. */
export async function goldenCommand(folder: string, { update, record, show }: GoldenSettings): Promise<number> {
  const fixtures = findFixtures(folder);
  if (record) {
    const recordings = [];
    for await (const [{ stdoutPath }, content] of inParallel(fixtures, recordStdout)) {
      recordings.push({ path: stdoutPath, content });
    }
    writeFiles(recordings);
  }
  const suite = new GoldenSuite(fixtures);
  let failed = 0;
  for await (const [fixture, verdict] of inParallel(fixtures, (fixture) => suite.check(fixture, update))) {
    if (show) showFixture(fixture, verdict);
    const passed = verdict.failures.length === 0;
    process.stdout.write(
      `${paint(passed ? "green" : "red", passed ? "ok  " : "FAIL", process.stdout)} ${fixture.name}\n`,
    );
    for (const failure of verdict.failures) printDiff(`${failure.trimEnd()}\n\n`);
    if (!passed) failed++;
  }
  process.stdout.write(`${fixtures.length - failed} passed, ${failed} failed\n`);
  return failed > 0 ? 1 : 0;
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
