import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, test } from "@jest/globals";
import { caught } from "javashim";
import { invocationName, type Row, rowsOf } from "./arguments";
import { type Action, failureOf, reporting, runEach } from "./outcomes";

type Step<T> = (instance: T) => void;
type Define<T> = (tests: TestClass<T>) => void;

interface Expectations {
  /** The class of the exception that the test must throw. */
  readonly throws?: { readonly name: string; [Symbol.hasInstance](value: unknown): boolean };
  /** In milliseconds. A test cannot be interrupted, so this is checked when it has ended. */
  readonly timeout?: number;
}

/** An instance of a test class, with the steps to take around a test: those of the enclosing classes too. */
interface Fixture<T> {
  readonly instance: T;
  readonly before: readonly Action[];
  readonly after: readonly Action[];
}

/** The tests of a Java class, and its lifecycle. Steps run in the order in which they are added. */
export class TestClass<T> {
  /** Steps before the first test and after the last. */
  readonly beforeAll: Action[] = [];
  readonly afterAll: Action[] = [];
  readonly beforeEach: Step<T>[] = [];
  readonly afterEach: Step<T>[] = [];
  /** JUnit 4's rules. Each is applied to what the ones before it gave. */
  readonly rules: ((instance: T, rest: Action, name: string) => Action)[] = [];
  /** Whether one instance serves all the tests. */
  sharesInstance = false;

  private shared: Fixture<T> | undefined;
  private started: { readonly failure: unknown } | undefined;
  private readonly folders: string[] = [];

  constructor(
    private readonly create: () => Fixture<T>,
    private readonly outer?: { start(): void },
  ) {
    afterAll(() => reporting(() => this.stop()));
  }

  /** The instance that all tests share. */
  get instance(): T {
    return (this.shared ??= this.create()).instance;
  }

  test(name: string, body: Step<T>, expectations: Expectations = {}): void {
    test(name, () => reporting(() => this.run(name, (instance) => expecting(() => body(instance), expectations))));
  }

  disabled(name: string): void {
    test.skip(name, () => {});
  }

  /** A test for each row of arguments that the sources give. `pattern` names them. */
  parameterized(
    name: string,
    pattern: string,
    sources: readonly (() => unknown)[],
    body: (instance: T, row: Row) => void,
    expectations?: Expectations,
  ): void {
    const read = (): Row[] => {
      this.start();
      const rows = sources.flatMap((source) => rowsOf(source()));
      if (rows.length === 0) throw new Error("A parameterised test needs at least one set of arguments.");
      return rows;
    };
    describeRows(name, read, (row, index) =>
      this.test(invocationName(pattern, name, index + 1, row), (instance) => body(instance, row), expectations),
    );
  }

  repeated(name: string, times: number, body: Step<T>, expectations?: Expectations): void {
    describe(name, () => {
      for (let count = 1; count <= times; count++) this.test(`repetition ${count} of ${times}`, body, expectations);
    });
  }

  nested<Inner>(name: string, create: (outer: T) => Inner, define: Define<Inner>): void {
    const within = (): Fixture<Inner> => {
      const outer = this.fixture();
      return { ...outer, instance: create(outer.instance) };
    };
    describe(name, () => define(new TestClass(within, this)));
  }

  /** A new folder, which is removed after the last test. */
  temporaryFolder(): string {
    this.folders.push(mkdtempSync(join(tmpdir(), "junit")));
    return this.folders[this.folders.length - 1];
  }

  /** Takes the first steps once. If they fail, so does every test. */
  start(): void {
    this.outer?.start();
    this.started ??= { failure: failureOf(() => this.beforeAll.forEach((step) => step())) };
    if (this.started.failure) throw this.started.failure;
  }

  private stop(): void {
    try {
      if (this.started) runEach(this.afterAll);
    } finally {
      for (const folder of this.folders) rmSync(folder, { recursive: true, force: true });
    }
  }

  private fixture(): Fixture<T> {
    const { instance, before, after } = this.sharesInstance ? (this.shared ??= this.create()) : this.create();
    const bound = (steps: readonly Step<T>[]): Action[] => steps.map((step) => () => step(instance));
    return { instance, before: [...before, ...bound(this.beforeEach)], after: [...bound(this.afterEach), ...after] };
  }

  private run(name: string, body: Step<T>): void {
    this.start();
    const { instance, before, after } = this.fixture();
    const attempt = (): void => {
      for (const step of before) step();
      body(instance);
    };
    const whole = this.rules.reduce<Action>(
      (rest, rule) => rule(instance, rest, name),
      () => runEach([attempt, ...after]),
    );
    whole();
  }
}

export function testClass<T>(name: string, create: () => T, define: Define<T>): void {
  describe(name, () => define(new TestClass(() => ({ instance: create(), before: [], after: [] }))));
}

/** JUnit 4's `Parameterized`: all the tests of the class for each row of arguments. */
export function parameterizedClass<T>(
  name: string,
  pattern: string,
  source: () => unknown,
  create: (row: Row) => T,
  define: Define<T>,
): void {
  describeRows(
    name,
    () => rowsOf(source()),
    (row, index) => testClass(`[${invocationName(pattern, name, index, row)}]`, () => create(row), define),
  );
}

/** A test that cannot be run here. */
export function failingTest(name: string, cause: string): void {
  test(name, () => {
    throw new Error(cause);
  });
}

/** Jest must know its tests before it runs any, so rows are read early. If that fails, one test says why. */
function describeRows(name: string, read: () => Row[], define: (row: Row, index: number) => void): void {
  let rows: Row[] = [];
  const failure = failureOf(() => (rows = read()));
  if (!failure) return describe(name, () => rows.forEach(define));
  test(name, () =>
    reporting(() => {
      throw failure;
    }),
  );
}

function expecting(body: Action, { throws, timeout }: Expectations): void {
  const start = performance.now();
  try {
    body();
    if (throws) throw new Error(`Expected exception: ${throws.name}`);
  } catch (thrown) {
    if (!throws || !(caught(thrown) instanceof throws)) throw thrown;
  }
  const time = Math.round(performance.now() - start);
  if (timeout && time > timeout) throw new Error(`The test took ${time} ms, over its limit of ${timeout} ms.`);
}
