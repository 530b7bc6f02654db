import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { cliPath, execute, javashim, tempProject } from "../../fixtures/support/cli";

const MAIN = "public static void main(String[] args)";

describe("run", () => {
  test("finds classes from the package root, passes arguments, and reports an uncaught exception as Java does", () => {
    const cwd = tempProject({
      "src/app/Main.java": `package app;
        import lib.Check;
        class Main { ${MAIN} {
          System.out.println(args[0]);
          Check.fail(); } }`,
      "src/lib/Check.java": `package lib;
        public class Check {
          public static void fail() {
            throw new Failure(); } }
        class Failure extends Error { Failure() { super("no"); } }`,
      "src/lib/Unrelated.java": "not Java at all",
    });
    const { stdout, stderr, status } = javashim(["run", "src/app/Main.java", "--word"], { cwd });
    expect(stdout).toBe("--word\n");
    expect(stderr).toMatch(
      /^Exception in thread "main" lib\.Failure: no\n\tat .*Check\.java:4:.*\n\tat .*Main\.java:5:/,
    );
    expect(status).toBe(1);
  });

  test("needs a main method", () => {
    const { stderr, status } = javashim(["run", "A.java"], { cwd: tempProject({ "A.java": "class A {}" }) });
    expect(stderr).toContain("A.java has no main method");
    expect(status).toBe(1);
  });

  test("takes a table of 100,000 elements and a chain of 5,000 operators", () => {
    const table = Array.from({ length: 100_000 }, (_, index) => `(byte) ${index}`).join(", ");
    const chain = Array(5_000).fill("one").join(" + ");
    const cwd = tempProject({
      "A.java": `class A { static byte[] t = {${table}};
        ${MAIN} { int one = t[1]; System.out.println(${chain} + " " + t[99999]); } }`,
    });
    expect(javashim(["run", "A.java"], { cwd })).toEqual({
      stdout: `5000 ${(99_999 << 24) >> 24}\n`,
      stderr: "",
      status: 0,
    });
  });
});

describe("convert", () => {
  const source = (name) => `// é\nclass ${name} {\n\tstatic String größe = """\n\t\tß\n\t\t"""; }`;

  test("reads files as people save them, and leaves them and the temporary folder as they were", () => {
    const variants = {
      Bom: `\ufeff${source("Bom")}`,
      Crlf: source("Crlf").replaceAll("\n", "\r\n"),
      Mixed: source("Mixed").replace("\n", "\r").replace("\n", "\r\n"),
      Little: Buffer.from(`\ufeff${source("Little")}`, "utf16le"),
      Big: Buffer.from(`\ufeff${source("Big")}`, "utf16le").swap16(),
      Größe: source("Größe"),
    };
    const root = "a #1 [x] ü";
    const files = Object.entries({ ...variants, Clean: source("Clean"), Empty: "" }).map(([name, text]) => [
      `${root}/${name}.java`,
      text,
    ]);
    const cwd = tempProject(Object.fromEntries(files));
    symlinkSync(".", join(cwd, root, "loop"));
    const temporary = join(cwd, "tmp [x]");
    mkdirSync(temporary);

    const outcome = javashim(["convert", root, "--out-dir", "out"], { cwd, env: { TMPDIR: temporary } });
    expect(outcome).toEqual({ stdout: "Converted 8 Java files into out.\n", stderr: "", status: 0 });
    const code = (name) => readFileSync(join(cwd, "out", `${name}.ts`), "utf8").replaceAll(name, "Clean");
    expect(code("Clean")).toContain('static größe: string = "ß\\n";');
    for (const name of Object.keys(variants)) expect(code(name)).toBe(code("Clean"));
    for (const [path, text] of files) expect(readFileSync(join(cwd, path))).toEqual(Buffer.from(text));
    expect(readdirSync(temporary).filter((name) => name.startsWith("javashim-"))).toEqual([]);
  });

  test("names a file that is not UTF-8, and reads it with --encoding", () => {
    const cwd = tempProject({ "src/A.java": Buffer.from(source("A"), "latin1") });
    const refused = javashim(["convert", "src", "--out-dir", "out"], { cwd });
    expect(refused.stderr).toMatch(/A\.java[^]*--encoding/);
    expect(existsSync(join(cwd, "out"))).toBe(false);
    expect(javashim(["convert", "src", "--out-dir", "out", "--encoding", "latin1"], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "out/A.ts"), "utf8")).toContain("größe");
  });
});

test("verify says that it needs a JDK", () => {
  const cwd = tempProject({ "A.java": `class A { ${MAIN} {} }` });
  const { stderr, status } = javashim(["verify", "A.java"], { cwd, env: { PATH: cwd, JAVA_HOME: "" } });
  expect(stderr).toContain("needs a JDK");
  expect(status).toBe(1);
});

describe("a chain that Node's own stack cannot follow", () => {
  const source = `public class A { int n; A with(int k) { n += k; return this; }
    ${MAIN} { System.out.println(new A()${".with(1)".repeat(1200)}.n); } }`;

  test("runs", () => {
    const outcome = javashim(["run", "A.java"], { cwd: tempProject({ "A.java": source }) });
    expect(outcome).toEqual({ stdout: "1200\n", stderr: "", status: 0 });
  });

  test("is refused where the stack is fixed", () => {
    const cwd = tempProject({ "A.java": source });
    expect(execute(process.execPath, ["--stack-size=500", cliPath, "run", "A.java"], { cwd })).toMatchObject({
      stderr: expect.stringContaining("nests too deeply for the stack"),
      status: 1,
    });
  });

  test.each(["convert", "port"])("is taken by %s", (command) => {
    const cwd = tempProject({ "src/A.java": source });
    expect(javashim([command, "src", "-o", "out"], { cwd })).toMatchObject({
      stderr: expect.not.stringContaining("too-deep"),
      status: 0,
    });
  });
});
