import { join } from "node:path";
import { tempProject } from "../../../fixtures/support/cli";
import { Library } from "../library/index";
import { load } from "../load";
import { translateModule } from "../translate/index";
import * as signatures from "../types/relations/signatures";
import * as supertypes from "../types/relations/supertypes";
import { Plan } from "./plan";

/** How often classes and signatures are compared, to translate a chain in which each class overrides and adds a method. */
function stepsFor(length: number): number {
  const classes = Array.from(
    { length },
    (_, n) => `class C${n + 1} extends C${n} { int f${n}; int m() { return super.m() + 1; } void g${n}() {} }`,
  );
  const folder = tempProject({ "C0.java": `class C0 { int m() { return 0; } } ${classes.join("\n")}` });
  const spies = [jest.spyOn(supertypes, "isSubclass"), jest.spyOn(signatures, "isSubsignature")];
  const { program, units } = load({ entry: join(folder, "C0.java") });
  const plan = new Plan(program, new Library(), units);
  for (const unit of units.keys()) translateModule(plan, unit, undefined);
  const steps = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  jest.restoreAllMocks();
  return steps;
}

test("twice as long an inheritance chain has four times the pairs of classes, and costs no more", () => {
  const short = stepsFor(30);
  expect(short).toBeGreaterThan(30);
  expect(stepsFor(60) / short).toBeLessThan(4.5);
});
