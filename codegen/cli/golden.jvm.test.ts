import { join } from "node:path";
import { javashim, snapshot, tempProject } from "../../fixtures/support/cli";

const GOOD = snapshot(join(__dirname, "../../fixtures/golden/imported-type/byte"));

test("--record writes what java prints, and nothing else", () => {
  const cwd = tempProject({ ...GOOD, "stdout.txt": "typed by hand\n" });
  expect(javashim(["golden", ".", "--record"], { cwd }).status).toBe(0);
  expect(snapshot(cwd)).toEqual(GOOD);
});

test("--record keeps the old recording where the Java fails, and goes on with the other fixtures", () => {
  const within = (folder: string, files: Record<string, string>) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
  const running = (statement: string) => ({
    ...GOOD,
    "Main.java": `class Main { public static void main(String[] a) { ${statement} } }`,
  });
  const files = {
    ...within("a", running("int x = ;")),
    ...within("b", running("System.exit(1);")),
    ...within("c", GOOD),
  };
  const cwd = tempProject({ ...files, "c/stdout.txt": "old" });
  expect(javashim(["golden", ".", "--record"], { cwd })).toMatchObject({
    stdout: expect.stringMatching(
      /FAIL a\njavac refused[^]*FAIL b\n[^]*"exitStatus": 1[^]*ok {3}c\n1 passed, 2 failed/,
    ),
    status: 1,
  });
  expect(snapshot(cwd)).toEqual(files);
});
