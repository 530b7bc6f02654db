import { version } from "../../package.json";
import { javashim, snapshot, tempProject } from "../../fixtures/support/cli";
import { CAST } from "../../fixtures/support/sample";

test("--version, and --help for the whole and for each command", () => {
  expect(javashim(["--version"])).toEqual({ stdout: `${version}\n`, stderr: "", status: 0 });
  const general = javashim(["--help"]);
  expect(general.status).toBe(0);
  for (const name of ["lower", "check", "run", "convert", "port", "verify", "runtime", "golden"]) {
    expect(general.stdout).toContain(`  ${name} `);
    expect(javashim([name, "--help"])).toMatchObject({
      stdout: expect.stringContaining(`javashim ${name} `),
      status: 0,
    });
  }
  expect(javashim([])).toEqual({ stdout: "", stderr: general.stdout, status: 2 });
});

test.each([
  ["lower a.ts --outdir x", 2, "Did you mean --out-dir?"],
  ["lower a.ts --write --encoding klingon", 2, 'unknown encoding "klingon"'],
  ["lower", 2, "lower needs an input"],
  ["lower .", 2, "the results have nowhere to go"],
  ["lower A.java", 2, "Use javashim convert"],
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
