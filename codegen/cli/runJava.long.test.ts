import { readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { javashim, tempProject, writeAll } from "../../fixtures/support/cli";

const MAIN = `class Main { public static void main(String[] args) {
  System.out.println(Other.NAME + " " + Math.abs(-1) + " " + args.length);
} }`;
const other = (name: string) => `class Other { static final String NAME = "${name}"; }`;

test("an unchanged program runs without the compiler, and any change that bears on it is seen", () => {
  const cwd = tempProject({ "Main.java": MAIN, "Other.java": other("old") });
  const cache = tempProject();
  const spy = join(
    tempProject({
      "spy.cjs": `process.on("exit", () => Object.keys(require.cache).some((path) => path.includes("ts-morph")) && console.log("converted"));`,
    }),
    "spy.cjs",
  );
  const env = { JAVASHIM_CACHE: cache, NODE_OPTIONS: `--require "${spy}"` };
  const run = (...words: string[]) => javashim(["run", ...words], { cwd, env }).stdout;

  expect(run("Main.java")).toBe("old 1 0\nconverted\n");
  expect(run("Main.java", "argument")).toBe("old 1 1\n");

  // The same size and time.
  const { atime, mtime } = statSync(join(cwd, "Other.java"));
  writeAll(cwd, { "Other.java": other("new") });
  utimesSync(join(cwd, "Other.java"), atime, mtime);
  expect(run("Main.java")).toBe("new 1 0\nconverted\n");

  // No file that was read has changed, yet a name has a new meaning.
  writeAll(cwd, { "Math.java": 'class Math { static String abs(int x) { return "own"; } }' });
  expect(run("Main.java")).toBe("new own 0\nconverted\n");
  expect(run("--no-bounds-checks", "Main.java")).toBe("new own 0\nconverted\n");

  // A newer Node keeps a folder of compiled code there too.
  for (const entry of readdirSync(cache, { withFileTypes: true }))
    if (entry.isFile()) writeFileSync(join(cache, entry.name), "damaged");
  expect(run("Main.java")).toBe("new own 0\nconverted\n");
});

test("a cache that cannot be written does no harm", () => {
  const cwd = tempProject({ "Main.java": MAIN, "Other.java": other("x") });
  const env = { JAVASHIM_CACHE: join(cwd, "Main.java/cache") };
  expect(javashim(["run", "Main.java"], { cwd, env })).toEqual({ stdout: "x 1 0\n", stderr: "", status: 0 });
});

test("a program starts with the main that takes arguments, on an instance if it is not static (JLS 12.1.4)", () => {
  const cwd = tempProject({
    "Main.java": `class Base { static void main() { System.out.println("static"); } }
      class Main extends Base { void main(String[] args) { System.out.println("instance " + args[0]); } }`,
    "Plain.java": 'void main() { main(2); } void main(int times) { System.out.println("times " + times); }',
    "Stray.java": "class Stray {} int count;",
  });
  expect(javashim(["run", "Main.java", "given"], { cwd }).stdout).toBe("instance given\n");
  expect(javashim(["run", "Plain.java", "given"], { cwd }).stdout).toBe("times 2\n");
  expect(javashim(["run", "Stray.java"], { cwd }).stderr).toMatch(/Stray.java:1:16.*outside a class only in a file/);
});
