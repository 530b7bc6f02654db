import { join } from "node:path";
import { cliPath, execute, javashim, snapshot, tempProject } from "../../fixtures/support/cli";
import { CAST, LOSSY } from "../../fixtures/support/sample";

const FILES = { "a.ts": CAST, "b.ts": `${CAST}// ${"long ".repeat(60_000)}\n`, "c.ts": CAST };
const shell = (script: string, cwd: string) => execute("bash", ["-c", script, "-", process.execPath, cliPath], { cwd });

test.each([
  ["a forbidden conversion", LOSSY, /^z\.ts:3:29: error: .*\n3 \| export const narrow.*\n +\| +\^+\nremedy: /],
  ["a syntax error", `${CAST}let = ;(\n`, /^z\.ts:6:\d+: error: .*\n.*\n.*\nremedy: /],
])("with %s in one file, no file is written", (_, text, message) => {
  const files = { "a.ts": CAST, "z.ts": text };
  const cwd = tempProject(files);
  for (const destination of ["--write", "--out-dir=out"]) {
    const outcome = javashim(["lower", ".", destination], { cwd });
    expect(outcome).toEqual({ stdout: "", stderr: expect.stringMatching(message), status: 1 });
    expect(snapshot(cwd)).toEqual(files);
  }
});

test("output never overwrites input without --write", () => {
  const cwd = tempProject(FILES);
  expect(javashim(["lower", ".", "-o", "."], { cwd }).stderr).toContain("would overwrite the input a.ts");
  expect(snapshot(cwd)).toEqual(FILES);
});

test("nor a file that an input only imports", () => {
  const files = { "src/a.ts": `${CAST}export * from "../lib/a";\n`, "lib/a.ts": "export const kept = 1;\n" };
  const cwd = tempProject(files);
  expect(javashim(["lower", "src", "-o", "lib"], { cwd }).stderr).toContain("would overwrite the input lib/a.ts");
  expect(snapshot(cwd)).toEqual(files);
});

test.each(["--write", "--out-dir out"])("a write that the system cuts short changes nothing (%s)", (destination) => {
  const cwd = tempProject(FILES);
  const outcome = shell(`ulimit -f 8; "$@" lower . ${destination}`, cwd);
  expect(outcome).toMatchObject({ stderr: expect.stringMatching(/cannot write .*b\.ts: file too large\n/), status: 1 });
  expect(snapshot(cwd)).toEqual(FILES);
});

describe("a signal in the middle of writing", () => {
  let lowered: Record<string, string>;
  beforeAll(() => {
    const cwd = tempProject(FILES);
    javashim(["lower", ".", "--write"], { cwd });
    lowered = snapshot(cwd);
    expect(lowered).not.toEqual(FILES);
  });

  /** Lowers in place, in a process that signals itself at its second call of a function of `fs`. */
  function interrupt(operation: string, signal: string) {
    const preload = `const fs = require("fs"), real = fs.${operation};
      let calls = 0;
      fs.${operation} = (...args) => (++calls === 2 && process.kill(process.pid, "${signal}"), real(...args));
      require("module").syncBuiltinESMExports();`;
    const cwd = tempProject(FILES);
    const script = join(tempProject({ "preload.cjs": preload }), "preload.cjs");
    const { status } = execute(process.execPath, ["--require", script, cliPath, "lower", ".", "--write"], { cwd });
    expect(status).not.toBe(0);
    return cwd;
  }

  test.each([
    ["writeFileSync", []],
    ["renameSync", ["a.ts"]],
  ])("a kill at %s leaves each file whole, and the next run finishes and tidies up", (operation, done: string[]) => {
    const cwd = interrupt(operation, "SIGKILL");
    expect(snapshot(cwd)).toMatchObject({ ...FILES, ...Object.fromEntries(done.map((name) => [name, lowered[name]])) });
    expect(javashim(["lower", ".", "--write"], { cwd }).status).toBe(0);
    expect(snapshot(cwd)).toEqual(lowered);
  });

  test("Ctrl-C waits until all are written", () => {
    expect(snapshot(interrupt("renameSync", "SIGINT"))).toEqual(lowered);
  });
});

test.each(["lower b.ts", "run endless.ts"])("a closed pipe ends %s quietly", (command) => {
  const endless = `import { System } from "javashim";\nfor (;;) System.out.println("import");\n`;
  const cwd = tempProject({ ...FILES, "endless.ts": endless });
  const outcome = shell(`set -o pipefail; timeout 60 "$@" ${command} | head -n 1 | wc -l`, cwd);
  expect({ ...outcome, stdout: outcome.stdout.trim() }).toEqual({ stdout: "1", stderr: "", status: 0 });
});
