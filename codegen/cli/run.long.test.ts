import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { cliPath, execute, javashim, snapshot, tempProject } from "../../fixtures/support/cli";
import { EDITED, jvmOutput, LOSSY, OVERRUNS, sample, THROWS } from "../../fixtures/support/sample";

test("a program runs where javashim is not installed, follows `paths`, and leaves nothing behind", () => {
  const folder = "a #1 `x` ${y} $(touch z) '\"";
  const files = sample("byte", folder);
  const main = `${folder}/main.ts`;
  const cwd = tempProject({
    ...files,
    [main]: files[main].replace("./cell", "@/cell"),
    [`${folder}/tsconfig.json`]: '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  });
  const [before, TMPDIR] = [snapshot(cwd), tempProject()];
  expect(javashim(["run", main], { cwd, env: { TMPDIR } })).toEqual({ stdout: jvmOutput(), stderr: "", status: 0 });
  expect([snapshot(cwd), readdirSync(TMPDIR)]).toEqual([before, []]);
});

test("arguments, stdin and the exit status are the program's, in CommonJS too, and --show keeps off stdout", () => {
  const cwd = tempProject({
    "Main.cts": `import { System } from "javashim";
      import { typed } from "./input.cjs";
      export class Main {
        static main(args: string[]): void {
          console.log(args.join(), typed);
          System.exit(3);
        }
      }`,
    "input.cts": `import fs = require("node:fs");\nexport const typed = fs.readFileSync(0, "utf8");`,
  });
  const outcome = javashim(["run", "--show", "Main.cts", "--write", "b"], { cwd, input: "typed" });
  expect(outcome).toEqual({
    stdout: "--write,b typed\n",
    stderr: expect.stringContaining("Main.cts, lowered"),
    status: 3,
  });
});

test("an uncaught exception names the line of the emitted file, and no frame of ours", () => {
  const cwd = tempProject({ "a.ts": THROWS });
  const { stderr, status } = javashim(["run", "a.ts"], { cwd });
  expect(stderr).toMatch(/^Exception in thread "main" java\.lang\.ArithmeticException: \/ by zero\n/);
  expect(stderr).toMatch(/\tat divide \(.*a\.ts:9:\d+\)\n\tat .*a\.ts:12:1\)?\n$/);
  expect(status).toBe(1);
});

test("nothing runs if an imported file has an error", () => {
  const cwd = tempProject({ "a.ts": 'console.log("ran");\nawait import("./b");\nexport {};', "b.ts": LOSSY });
  expect(javashim(["run", "a.ts"], { cwd })).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^b\.ts:3:/),
    status: 1,
  });
});

test("a signal goes to the program, which decides how it ends", async () => {
  const program = 'process.on("SIGTERM", () => process.exit(9));\nsetTimeout(() => {}, 60_000);\nconsole.log("ready");';
  const child = spawn(process.execPath, [cliPath, "run", "a.ts"], { cwd: tempProject({ "a.ts": program }) });
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([9, null]);
});

test.each(["512", "2048", "hard"])("endless recursion is a StackOverflowError under ulimit -s %s", (limit) => {
  const cwd = tempProject({ "a.ts": "const deeper = (n: number): number => deeper(n + 1) + 1;\ndeeper(0);" });
  const script = `ulimit -s ${limit}; exec "$@" run a.ts`;
  expect(execute("bash", ["-c", script, "-", process.execPath, cliPath], { cwd })).toMatchObject({
    stderr: expect.stringMatching(/^Exception in thread "main" java\.lang\.StackOverflowError\n/),
    status: 1,
  });
});

test("bounds are checked unless --no-bounds-checks is given", () => {
  const cwd = tempProject({ "a.ts": OVERRUNS });
  expect(javashim(["run", "a.ts"], { cwd }).stderr).toContain("java.lang.ArrayIndexOutOfBoundsException");
  expect(javashim(["run", "--no-bounds-checks", "a.ts"], { cwd })).toEqual({ stdout: "", stderr: "", status: 0 });
});

test.each([
  ["run", "edited.ts"],
  ["run", "late.ts"],
  ["check", "edited.ts"],
  ["lower", "edited.ts"],
])("%s %s refuses Java's arithmetic in a file that is marked as lowered", (...args) => {
  const cwd = tempProject({ "edited.ts": EDITED, "late.ts": 'await import(`./${"edited"}`);\nexport {};' });
  expect(javashim(args, { cwd })).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/edited\.ts:3:\d+: error: .*\[not-lowered\]/),
    status: 1,
  });
});
