import { existsSync } from "node:fs";
import { join } from "node:path";
import { javashim, tempProject } from "../../fixtures/support/cli";

const MAIN = "public static void main(String[] args) { System.out.println(new Key().getId()); }";
const cwd = tempProject({
  "src/Key.java": `import lombok.*;\n@EqualsAndHashCode class Key { @Getter int id; ${MAIN} }`,
  "delomboked/Key.java": `import lombok.*;\nclass Key { int id; @Generated int getId() { return id; } ${MAIN} }`,
});

test.each(["run src/Key.java", "convert src -o out --partial", "port src -o out"])(
  "%s refuses Lombok by name",
  (line) => {
    const { stderr, status } = javashim(line.split(" "), { cwd });
    expect(stderr.match(/error: .*/g)).toEqual([expect.stringMatching(/Lombok .* `@EqualsAndHashCode`/)]);
    expect(stderr).toMatch(/Key\.java:2:1: [^]*remedy: .*delombok.*--replace delomboked/);
    expect([status, existsSync(join(cwd, "out"))]).toEqual([1, false]);
  },
);

test("the remedy works", () => {
  expect(javashim(["run", "--replace", "delomboked", "src/Key.java"], { cwd })).toMatchObject({
    stdout: "0\n",
    status: 0,
  });
});
