import { version } from "../../package.json";
import { javashim, snapshot, tempProject } from "../../fixtures/support/cli";
import { CAST } from "../../fixtures/support/sample";
import { parseCommandLine } from "./commandLine";
import { COMMANDS } from "./commands";
import { paint } from "./terminal";

test("--version, and --help for the whole and for each command", () => {
  expect(javashim(["--version"])).toEqual({ stdout: `${version}\n`, stderr: "", status: 0 });
  const general = javashim(["--help"]);
  expect(general.status).toBe(0);
  for (const [name, { options }] of Object.entries(COMMANDS)) {
    expect(general.stdout).toContain(`  ${name} `);
    const { stdout } = javashim([name, "--help"]);
    for (const option of options) expect(stdout).toContain(`--${option} `);
  }
  expect(javashim([])).toEqual({ stdout: "", stderr: general.stdout, status: 2 });
});

test.each([
  ["lover a.ts", 2, 'unknown command "lover"'],
  ["lower a.ts --outdir x", 2, "unknown option --outdir for lower\nremedy: Did you mean --out-dir?"],
  ["lower a.ts --out-dir", 2, "--out-dir needs a value"],
  ["lower a.ts --out-dir --check", 2, "--out-dir needs a value"],
  ["lower a.ts --write=no", 2, "--write takes no value"],
  ["lower a.ts --write --profile sun", 2, '"sun" is no value of --profile'],
  ["lower a.ts --write --encoding klingon", 2, 'unknown encoding "klingon"'],
  ["lower a.ts --write -o out", 2, "--write and --out-dir exclude each other"],
  ["lower", 2, "lower needs an input"],
  ["lower .", 2, "the results have nowhere to go"],
  ["lower A.java", 2, "Use javashim convert"],
  ["convert .", 2, "convert needs --out-dir"],
  ["verify a.ts", 2, "a.ts is not a Java file"],
  ["lower a.ts b.ts --write", 1, "cannot read b.ts: no such file or directory"],
  ["lower a.ts --write --primitives types", 1, "cannot find the module of primitives types"],
  ["lower -p bad.json --write", 1, "bad.json:1:34: Argument for '--target'"],
  ["run b.ts", 1, "cannot read b.ts"],
  ["golden none", 1, "there is no golden fixture in none"],
  ["check", 1, "there is no tsconfig.json"],
  ["runtime -o none", 1, "none holds other files"],
])("javashim %s exits with %i, a remedy and no change", (line, status, message) => {
  const cwd = tempProject({
    "a.ts": CAST,
    "A.java": "",
    "none/a.txt": "",
    "bad.json": '{ "compilerOptions": { "target": "x" } }',
  });
  const before = snapshot(cwd);
  const outcome = javashim(line.split(" "), { cwd });
  expect(outcome).toEqual({ stdout: "", stderr: expect.stringContaining(message), status });
  expect(outcome.stderr).toMatch(/^javashim: .*\nremedy: .*\n$/);
  expect(snapshot(cwd)).toEqual(before);
});

test("what follows the program belongs to it", () => {
  expect(parseCommandLine("run", ["--profile=openjdk", "a.ts", "--help", "x"])).toEqual({
    command: "run",
    operands: ["a.ts"],
    args: ["--help", "x"],
    options: { profile: ["openjdk"] },
  });
});

test("colour is for terminals, and never under NO_COLOR", () => {
  jest.replaceProperty(process, "env", { TERM: "xterm" });
  expect([true, false].map((isTTY) => paint("red", "x", { isTTY }))).toEqual(["\x1b[31mx\x1b[0m", "x"]);
  process.env.NO_COLOR = "1";
  expect(paint("red", "x", { isTTY: true })).toBe("x");
  jest.restoreAllMocks();
});
