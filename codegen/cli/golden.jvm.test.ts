import { join } from "node:path";
import { javashim, snapshot, tempProject } from "../../fixtures/support/cli";

const GOOD = snapshot(join(__dirname, "../../fixtures/golden/imported-type/byte"));

test("--record writes what java prints, and nothing else", () => {
  const cwd = tempProject({ ...GOOD, "stdout.txt": "typed by hand\n" });
  expect(javashim(["golden", ".", "--record"], { cwd }).status).toBe(0);
  expect(snapshot(cwd)).toEqual(GOOD);
});

test.each([
  ["int x = ;", "javac refused the program"],
  ["System.exit(4);", '"exitStatus": 4'],
])("--record keeps the old recording when the Java has %s", (statement, message) => {
  const files = { ...GOOD, "Main.java": `class Main { public static void main(String[] a) { ${statement} } }` };
  const cwd = tempProject(files);
  expect(javashim(["golden", ".", "--record"], { cwd })).toMatchObject({
    stderr: expect.stringContaining(message),
    status: 1,
  });
  expect(snapshot(cwd)).toEqual(files);
});
