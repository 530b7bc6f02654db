// Whichever way a program comes to a TypeScript file, that file is lowered, and runs once.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { javashim, tempProject } from "../../fixtures/support/cli";
import { LOSSY, wraps, WRAPPED } from "../../fixtures/support/sample";

const printed = (stdout: string) => ({ stdout, stderr: "", status: 0 });

test("computed imports, JavaScript in between, packages, require, workers and forks", () => {
  const routes = ["computed", "aliased", "reexported", "packaged", "required", "worker", "forked"];
  const cwd = tempProject({
    ...Object.fromEntries(routes.map((name) => [`${name}.ts`, wraps(name)])),
    "node_modules/dep/package.json": '{ "main": "index.ts" }',
    "node_modules/dep/index.ts": wraps("packaged"),
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "between.mjs": 'export * from "./reexported.ts";',
    "between.cjs": 'require("./required.ts");',
    "main.ts": `import { fork } from "node:child_process";
      import { once } from "node:events";
      import { Worker } from "node:worker_threads";
      const names = ["computed", "aliased"];
      await import(\`./\${names[0]}.ts\`);
      await import(\`@/\${names[1]}\`);
      await import("./between.mjs");
      await import("dep");
      await import("./between.cjs");
      await once(new Worker(new URL("./worker.ts", import.meta.url)), "exit");
      await once(fork("forked.ts"), "exit");`,
  });
  expect(javashim(["run", "main.ts"], { cwd })).toEqual(printed(routes.map((name) => `${name} ${WRAPPED}\n`).join("")));
});

test("a file that is found late gets the command's options, and its errors stop the program", () => {
  const cwd = tempProject({
    "main.ts": 'for (const name of ["plus", "lossy"]) await import(`./${name}`);\nexport {};',
    "plus.ts": 'import { Byte } from "javashim";\nconsole.log(Byte.parseByte("+1"));',
    "lossy.ts": LOSSY,
  });
  expect(javashim(["run", "--profile", "openjdk", "main.ts"], { cwd })).toEqual({
    stdout: "1\n",
    stderr: expect.stringMatching(/lossy\.ts:3:29: error: [^]*remedy: /),
    status: 1,
  });
});

test("one module for each real file, JSON in any spelling, CommonJS on ES modules, and verbatimModuleSyntax", () => {
  const cwd = tempProject({
    "tsconfig.json": '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
    "lib/once.ts": 'import "./beside";\nexport const token = {};',
    "lib/beside.ts": 'console.log("once");',
    "effect.ts": 'console.log("effect");\nexport const unused = 1;',
    "data.json": "[3]",
    "inner.ts": wraps("inner"),
    "outer.cts": 'import inner = require("./inner");\nimport once = require("./lib/once");\nexport = once.token;',
    "main.ts": `import { token as linked } from "./link";
      import { token } from "./lib/once";
      import { unused } from "./effect";
      import required from "./outer.cjs";
      import plain from "./data.json";
      import marked from "./data.json" with { type: "json" };
      console.log(token === linked, token === required, plain, plain === marked);`,
  });
  symlinkSync("lib/once.ts", join(cwd, "link.ts"));
  expect(javashim(["run", "main.ts"], { cwd })).toEqual(
    printed(`once\neffect\ninner ${WRAPPED}\ntrue true [ 3 ] true\n`),
  );
});

test("a module that is required and then imported is one module, or the program stops", () => {
  const cwd = tempProject({
    "shared.ts": "export const token = {};",
    "first.cts": 'export { token } from "./shared";',
    "main.ts":
      'import { token as a } from "./first.cjs";\nimport { token as b } from "./shared";\nconsole.log(a === b);',
  });
  const hasHooksForRequire = "registerHooks" in jest.requireActual("node:module");
  expect(javashim(["run", "main.ts"], { cwd })).toEqual(
    hasHooksForRequire
      ? printed("true\n")
      : { stdout: "", stderr: expect.stringContaining("shared.ts was required and then imported"), status: 1 },
  );
});

test("50,000 nested parentheses are refused", () => {
  const cwd = tempProject({ "a.ts": `import "javashim";\nconsole.log(${"(".repeat(50_000)}1${")".repeat(50_000)});` });
  expect(javashim(["run", "a.ts"], { cwd })).toMatchObject({
    stderr: expect.stringContaining("[too-deep]"),
    status: 1,
  });
});

test("JSON has the exports that check says it has, however it is imported", () => {
  const cwd = tempProject({
    "d.json": '{ "a": 1, "b-c": 2, "default": 3, "\\ud800": 4 }',
    "list.json": "[5, 6]",
    "barrel.ts": 'export { a as again } from "./d.json";',
    "main.ts": `import * as d from "./d.json";
      import { a } from "./d.json";
      import * as list from "./list.json";
      import { again } from "./barrel";
      console.log(d.a, d["b-c"], d.default.default, a, again, (await import("./d.json")).a, list[1], list.length);`,
  });
  expect(javashim(["check", "main.ts"], { cwd })).toEqual(printed(""));
  expect(javashim(["run", "main.ts"], { cwd })).toEqual(printed("1 2 3 1 1 1 6 2\n"));
});
