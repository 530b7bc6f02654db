import { spawn } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { cliPath, eventually, javashim, snapshot, tempProject, writeAll } from "../../fixtures/support/cli";
import { MISTAKES } from "../../fixtures/support/sample";

const tsconfig = (options: object = {}, rest: object = {}) =>
  JSON.stringify({ compilerOptions: { lib: ["es2022"], skipLibCheck: true, ...options }, ...rest });

const places = (report: string) =>
  JSON.parse(report).diagnostics.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);

test("without a tsconfig: the real errors at their places in the source, and nothing is written", () => {
  const cwd = tempProject({ "a.ts": MISTAKES });
  const { stdout, stderr, status } = javashim(["check", "a.ts"], { cwd });
  expect(stderr.match(/^a\.ts:\S+|^\d+ errors.*/gm)).toEqual([
    "a.ts:6:42:",
    "a.ts:7:14:",
    "a.ts:8:43:",
    "3 errors, 0 warnings.",
  ]);
  expect(stderr).toContain(`[TS2339]\n6 | ${MISTAKES.split("\n")[5]}\n  | ${" ".repeat(41)}^^^^^^\n\n`);
  expect([stdout, status, snapshot(cwd)]).toEqual(["", 1, { "a.ts": MISTAKES }]);
});

test("the project's options hold, and a type that only a cast names is in use", () => {
  const cwd = tempProject({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": tsconfig({ module: "nodenext", noUnusedLocals: true, checkJs: true }),
    "a.ts": 'import type { byte, short } from "javashim";\nexport const low = (x: number): number => x as byte;',
    "b.ts": 'import { Byte } from "javashim";\nimport { low } from "./a";\nexport const boxed: Byte = 1;\nlow(1);',
    "c.js": "Math.absent;",
  });
  expect(places(javashim(["check", "--format", "json"], { cwd }).stdout)).toEqual([
    "a.ts:1:21 TS6133",
    "b.ts:2:21 TS2835",
    "c.js:1:6 TS2339",
  ]);
});

test("referenced projects are checked once each, unbuilt, and a warning fails only on request", () => {
  const cwd = tempProject({
    "tsconfig.json": '{ "files": [], "references": [{ "path": "app" }] }',
    "lib/tsconfig.json": tsconfig({ composite: true, rootDir: "src", outDir: "dist" }),
    "lib/package.json": '{ "name": "lib", "types": "dist/index.d.ts" }',
    "lib/src/index.ts": 'import { Byte } from "javashim";\nexport const one: Byte = 1;',
    "lib/src/idle.ts": 'import type { byte } from "javashim";\nexport const idle: byte = 1; // javashim: skip\nidle;',
    "app/tsconfig.json": tsconfig({ composite: true }, { references: [{ path: "../lib" }] }),
    "app/main.ts": 'import type { int } from "javashim";\nimport { one } from "lib";\nexport const two: int = one + 1;',
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync("../lib", join(cwd, "node_modules/lib"));
  expect(javashim(["check"], { cwd })).toMatchObject({
    stderr: expect.stringMatching(/idle\.ts:2[^]*\n0 errors, 1 warning\.\n$/),
    status: 0,
  });
  expect(javashim(["check", "--fail-on-warnings"], { cwd }).status).toBe(1);
});

test("--watch follows an imported type, a new file and the target of a link", async () => {
  const elsewhere = tempProject({ "width.ts": 'export type { long as Width } from "javashim";' });
  const cwd = tempProject({
    "tsconfig.json": tsconfig(),
    "a.ts":
      'import type { int } from "javashim";\nimport type { Width } from "./width";\nexport const f = (i: int): Width => i;',
  });
  symlinkSync(join(elsewhere, "width.ts"), join(cwd, "width.ts"));
  const child = spawn(process.execPath, [cliPath, "check", "--watch", "--format", "json"], { cwd });
  let stdout = "";
  child.stdout.on("data", (chunk) => (stdout += chunk));
  const reports = (expected: string[]) =>
    eventually(() => expect(places(stdout.trimEnd().split("\n").at(-1)!)).toEqual(expected));
  try {
    await reports([]);
    writeAll(elsewhere, { "width.ts": 'export type { byte as Width } from "javashim";' });
    await reports(["a.ts:3:37 lossy-conversion"]);
    writeAll(cwd, { "a.ts": "", "new/b.ts": "absent;" });
    await reports(["new/b.ts:1:1 TS2304"]);
  } finally {
    child.kill();
  }
});
