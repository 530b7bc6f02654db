import { describe, test } from "@jest/globals";
import { java } from "javashim";
import { type Action, explained, outcomeOf } from "./failures";

/** What this and environment.mjs tell each other. */
const shared = globalThis as { testNamePattern?: RegExp; testDuration?: number };

/** A test or a group of tests, and how it ended. */
export class Report {
  private readonly members: Report[] = [];
  private outcome: "passed" | "skipped" | { readonly failure: unknown } | undefined;
  private duration = 0;

  constructor(
    private readonly titles: readonly string[],
    private readonly isGroup: boolean,
  ) {}

  /** Whether it is a group that ran, and turned out to have no tests. */
  get isEmpty(): boolean {
    return this.members.length > 0
      ? this.members.every(({ isEmpty }) => isEmpty)
      : this.isGroup && this.outcome === "passed";
  }

  addTest(title: string): Report {
    return this.add(title, false);
  }

  addGroup(title: string): Report {
    return this.add(title, true);
  }

  run(action: Action): void {
    if (!this.isGroup && shared.testNamePattern?.test(this.titles.join(" ")) === false) return;
    const start = performance.now();
    const failure = outcomeOf(action);
    // An interrupt that a test leaves behind is not the next one's.
    java.lang.Thread.interrupted();
    this.duration = Math.round(performance.now() - start);
    if (failure) this.fail(failure);
    else this.outcome ??= "passed";
  }

  skip(): void {
    for (const one of this.unfinished()) one.outcome = "skipped";
  }

  declareMembers(): void {
    for (const member of this.members) if (!member.isEmpty) member.declare();
  }

  private get title(): string {
    return this.titles.at(-1) ?? "JUnit";
  }

  private add(title: string, isGroup: boolean): Report {
    this.members.push(new Report([...this.titles, title], isGroup));
    return this.members[this.members.length - 1];
  }

  /** A group's failure is that of its tests that did not get to run. If all did, it needs a test of its own. */
  private fail(failure: unknown): void {
    const blamed = this.members.length > 0 ? this.unfinished() : [this];
    for (const one of blamed.length > 0 ? blamed : [this.addTest(this.title)]) one.outcome = { failure };
  }

  private unfinished(): Report[] {
    if (this.members.length > 0) return this.members.flatMap((member) => member.unfinished());
    return this.outcome ? [] : [this];
  }

  private declare(): void {
    const { title, outcome = "skipped" } = this;
    if (this.members.length > 0) return describe(title, () => this.declareMembers());
    if (outcome === "skipped") return test.skip(title, () => {});
    test(title, () => {
      shared.testDuration = this.duration;
      if (outcome !== "passed") throw explained(outcome.failure);
    });
  }
}
