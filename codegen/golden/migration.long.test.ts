import { readFileSync } from "node:fs";
import { join } from "node:path";
import { javashim, snapshot, tempProject } from "../../fixtures/support/cli";

// A fixture as the first release wrote it: without bounds checks, and with a division that states no type.
const EMITTED = `import { System } from "javashim";
const all = Int32Array.of(7);
let sum = 7;
sum++;
console.log(sum / 3);
System.out.println(all[all.length - 1]);
`;
const STORED = {
  "Main.java": `public class Main { public static void main(String[] args) {
    int[] all = {7}; int sum = 7; sum++; System.out.println(sum / 3); System.out.println(all[all.length - 1]); } }`,
  "emitted.ts": EMITTED,
  "lowered.ts": `// javashim: lowered\n${EMITTED.replace("sum++", "sum = sum + 1 | 0").replace("/ 3", "/ 3 | 0")}`,
  "stdout.txt": "2\n7\n",
};

test("--update brings a fixture of the first format up to date, and changes only its lowered text", () => {
  const cwd = tempProject(STORED);
  const stale = javashim(["golden", "."], { cwd });
  expect(stale).toMatchObject({ status: 1, stdout: expect.stringContaining("run javashim golden --update") });

  expect(javashim(["golden", ".", "--update"], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "lowered.ts"), "utf8")).toContain("checkElement(");
  expect({ ...snapshot(cwd), "lowered.ts": "" }).toEqual({ ...STORED, "lowered.ts": "" });
  expect(javashim(["golden", "."], { cwd }).status).toBe(0);
});
