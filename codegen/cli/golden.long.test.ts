import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, javashim, snapshot, tempProject } from "../../fixtures/support/cli";
import { jvmOutput, LOSSY, loweredMain } from "../../fixtures/support/sample";

const GOOD = snapshot(join(__dirname, "../../fixtures/golden/imported-type/byte"));

function fixture(name: string, changes: Record<string, string | undefined> = {}): Files {
  const files = Object.entries({ ...GOOD, ...changes }).filter(([, text]) => text !== undefined);
  return Object.fromEntries(files.map(([file, text]) => [`${name}/${file}`, text!]));
}

const appended = (line: string) => ({
  "emitted.ts": GOOD["emitted.ts"] + line,
  "lowered.ts": GOOD["lowered.ts"] + line,
});
const windows = Object.fromEntries(Object.entries(GOOD).map(([name, text]) => [name, text.replaceAll("\n", "\r\n")]));

const FAULTS: [string, Record<string, string | undefined>, RegExp][] = [
  ["text", { "lowered.ts": `${GOOD["lowered.ts"]}stale();\n` }, /--update\.\n--- text\/lowered\.ts[^]*\n-stale\(\);\n/],
  ["output", { "stdout.txt": `${jvmOutput()}more\n` }, /differs from the JVM's[^]*\n-more\n/],
  ["types", appended("cell.absent;\n"), /not type-check\.\ntypes\/lowered\.ts:\d+:6: Property 'absent'/],
  ["crash", appended('throw new RangeError("late");\n'), /status 1\.\nRangeError: late\n.*emitted\.ts:9:/],
  ["refused", { "cell.emitted.ts": LOSSY }, /refused\/cell\.emitted\.ts:3:29: error/],
  ["unrecorded", { "stdout.txt": undefined }, /stdout\.txt is missing.*--record/],
  ["unemitted", { "emitted.ts": undefined }, /unemitted has no emitted\.ts/],
  [
    "misspelt",
    { "emitted.ts": undefined, "lowered.ts": undefined, "stdout.txt": undefined, "emited.ts": GOOD["emitted.ts"] },
    /misspelt has no emitted\.ts/,
  ],
  ["options", { "options.json": '{ "bounds": true }' }, /"bounds": true is not a valid option/],
];

describe("golden", () => {
  let stdout: string;
  beforeAll(() => {
    const faulty = FAULTS.map(([name, changes]) => fixture(name, changes));
    const crlf = fixture("deep/crlf", { ...windows, "emitted.ts": GOOD["emitted.ts"] });
    const outcome = javashim(["golden", "."], {
      cwd: tempProject(Object.assign(fixture("good"), crlf, ...faulty)),
    });
    expect(outcome).toMatchObject({ stderr: "", status: 1 });
    stdout = outcome.stdout;
  });

  test("passes sound fixtures at any depth, whatever their line ends", () => {
    expect(stdout.match(/^ok .*/gm)).toEqual(["ok   deep/crlf", "ok   good"]);
    expect(stdout).toMatch(new RegExp(`\n2 passed, ${FAULTS.length} failed\n$`));
  });

  test.each(FAULTS)("explains a fault: %s", (name, _, message) => {
    expect(stdout.split(/^(?=FAIL |ok {3})/m).find((part) => part.startsWith(`FAIL ${name}\n`))).toMatch(message);
  });
});

test("--update rewrites the lowered text and never the expected output, and --show shows each stage", () => {
  const cwd = tempProject(
    fixture("a", { "lowered.ts": "stale", "cell.lowered.ts": undefined, "stdout.txt": "wrong\n" }),
  );
  const { stdout, status } = javashim(["golden", ".", "--update", "--show"], { cwd });
  expect(status).toBe(1);
  expect(readFileSync(join(cwd, "a/lowered.ts"), "utf8")).toBe(loweredMain());
  expect(existsSync(join(cwd, "a/cell.lowered.ts"))).toBe(true);
  expect(readFileSync(join(cwd, "a/stdout.txt"), "utf8")).toBe("wrong\n");
  for (const text of [GOOD["Main.java"], GOOD["emitted.ts"], loweredMain(), jvmOutput()])
    expect(stdout).toContain(text);
});

test("--record says that it needs a JDK, and leaves no temporary folder", () => {
  const TMPDIR = tempProject();
  const outcome = javashim(["golden", ".", "--record"], {
    cwd: tempProject(GOOD),
    env: { PATH: "", JAVA_HOME: "", TMPDIR },
  });
  expect(outcome).toMatchObject({ stderr: expect.stringContaining("needs a JDK"), status: 1 });
  expect(snapshot(TMPDIR)).toEqual({});
});
