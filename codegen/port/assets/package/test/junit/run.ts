import { test } from "@jest/globals";
import type { Tests } from "./descriptions";
import { host } from "./host";
import { Report } from "./Report";

/**
 * Runs the classes now, and then gives Jest their outcomes. Jest must know every test before it runs any, but JUnit
 * finds some only as it goes, and a rule or a suite is one call around all of its tests.
 */
export function runTests(...classes: Tests[]): void {
  const file = new Report([], true);
  for (const tests of classes) file.run(() => tests.start(host, file));
  if (file.isEmpty) test.skip("has no tests to run", () => {});
  else file.declareMembers();
}
