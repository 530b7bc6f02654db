// One run of the built command. The long suite has the rest.
import { javashim, tempProject } from "../../fixtures/support/cli";
import { jvmOutput, sample } from "../../fixtures/support/sample";

test("a program of several files prints what it prints on the JVM", () => {
  const outcome = javashim(["run", "src/main.ts"], { cwd: tempProject(sample()) });
  expect(outcome).toEqual({ stdout: jvmOutput(), stderr: "", status: 0 });
});
