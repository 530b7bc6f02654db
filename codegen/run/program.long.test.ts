import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Files, tempProject } from "../../fixtures/support/cli";
import { captureProgram, type Program } from "./program";

function run(modules: Record<string, string>, rest: Partial<Program> = {}, folder = tempProject(), input?: string) {
  const loaded = Object.entries(modules).map(([name, code]) => ({ path: join(folder, name), code }));
  return captureProgram({ entry: loaded[0].path, modules: loaded, ...rest }, { input, timeoutMs: 60_000 });
}

const printed = (stdout: string) => ({ stdout, stderr: "", status: 0 });

test("modules run from memory as ESM at their own place, whatever it is called", async () => {
  const folder = join(tempProject(), "a #1 é%20");
  const outcome = await run(
    {
      "main.ts": `import { a } from "./a #"; import { b } from "./b.mjs"; import { c } from "./c";
        import { d } from "./d.cjs"; console.log(a, b, c, d, await Promise.resolve(import.meta.url));`,
      "a #.ts": "export const a: number = 1;",
      "b.mts": "export const b = 2;",
      "c/index.ts": "export const c = 3;",
      "d.cts": `import os = require("node:os"); import { Byte } from "javashim";
        export const d = typeof os + typeof Byte;`,
    },
    {},
    folder,
  );
  expect(outcome).toEqual(printed(`1 2 3 objectfunction ${pathToFileURL(join(folder, "main.ts"))}\n`));
  expect(readdirSync(join(folder, ".."))).toEqual([]);
});

test("the user's packages, JavaScript and JSON load, and so does jree, in silence", async () => {
  const files: Files = { "node_modules/dep/index.js": "exports.x = 1;", "own.js": "exports.y = 2;", "z.json": "3" };
  const main = `import { x } from "dep"; import { y } from "./own"; import z from "./z.json";
    import { java } from "jree"; console.log(x, y, z, typeof java.util.ArrayList);`;
  expect(await run({ "main.ts": main }, {}, tempProject(files))).toEqual(printed("1 2 3 function\n"));
});

test("the static main of the class named like the file gets the arguments, and stdin is the program's", async () => {
  const code = `import { readFileSync } from "node:fs";
    export class A { static main() { console.log("wrong"); } }
    export class Main { static main(args: string[]) { console.log(args, readFileSync(0, "utf8")); } }`;
  const outcome = await run({ "Main.ts": code }, { args: ["--help", "$(x) y"] }, undefined, "typed");
  expect(outcome).toEqual(printed("[ '--help', '$(x) y' ] typed\n"));
});

test("the exit status is passed on, after all of a long output", async () => {
  const { stdout, status } = await run({ "main.ts": `console.log("x".repeat(3e6)); process.exit(7);` });
  expect([stdout.length, status]).toEqual([3e6 + 1, 7]);
});

test("an uncaught throwable prints as Java's does, with the line of the TypeScript", async () => {
  const { stderr, status } = await run({
    "main.ts": `import { IllegalStateException } from "javashim";
      interface Gone {
      }
      throw new IllegalStateException("no");`,
  });
  expect(stderr).toMatch(/^Exception in thread "main" java\.lang\.IllegalStateException: no\n\tat .*main\.ts:4:/);
  expect(status).toBe(1);
});

test("any other uncaught error is shown too, also a late one", async () => {
  const { stderr, status } = await run({ "main.ts": `setTimeout(() => { throw new RangeError("late"); });` });
  expect([stderr.split("\n")[0], status]).toEqual(["RangeError: late", 1]);
});

test("a program that runs too long is ended", async () => {
  const path = join(tempProject(), "main.ts");
  const outcome = await captureProgram({ entry: path, modules: [{ path, code: "for (;;);" }] }, { timeoutMs: 500 });
  expect(outcome.status).toBe(137);
});
