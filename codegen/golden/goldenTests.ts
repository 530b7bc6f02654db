import { findFixtures } from "./fixture";
import { GoldenSuite } from "./suite";

declare const test: (name: string, body: () => Promise<void>, timeoutMs: number) => void;

// The first test to run does the compiler's work for all.
const TIMEOUT_MS = 600_000;

/**
 * Defines one Jest test for each golden fixture in a folder, at any depth. Each compares the lowered text,
 * type-checks it, lowers it again, runs it, and compares its output with the JVM's.
 */
export function goldenTests(folder: string): void {
  const fixtures = findFixtures(folder);
  const suite = new GoldenSuite(fixtures);
  for (const fixture of fixtures) {
    const check = async (): Promise<void> => {
      const { failures } = await suite.check(fixture);
      if (failures.length > 0) throw Object.assign(new Error(failures.join("\n")), { stack: failures.join("\n") });
    };
    test(fixture.name, check, TIMEOUT_MS);
  }
}
