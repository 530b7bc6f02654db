import { readFileSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { applyPatch } from "diff";
import { javashim, snapshot, tempProject, writeAll } from "../../fixtures/support/cli";
import { CAST, LOSSY, loweredMain, sample } from "../../fixtures/support/sample";

test("one file with no destination goes to stdout", () => {
  const outcome = javashim(["lower", "src/main.ts"], { cwd: tempProject(sample()) });
  expect(outcome).toEqual({ stdout: loweredMain(), stderr: "", status: 0 });
});

test("--out-dir keeps paths relative to each folder, and --check tells whether it is current", () => {
  const cwd = tempProject({ ...sample("byte", "src/app"), "lib/plain.ts": "export {};", "src/node_modules/x.ts": "" });
  const args = ["lower", "src", "lib", "--out-dir", "src/out"];
  expect(javashim(args, { cwd }).status).toBe(0);
  const out = snapshot(join(cwd, "src/out"));
  expect(Object.keys(out).sort()).toEqual(["app/cell.ts", "app/main.ts", "app/width.ts", "plain.ts"]);
  expect(out).toMatchObject({ "app/main.ts": loweredMain(), "plain.ts": "export {};" });
  expect(javashim([...args, "--check"], { cwd })).toMatchObject({ stderr: "0 files would change.\n", status: 0 });
  writeAll(cwd, { "lib/plain.ts": "" });
  const stderr = "would change: src/out/plain.ts\n1 file would change.\n";
  expect(javashim([...args, "--check"], { cwd })).toMatchObject({ stderr, status: 1 });
});

test("--check and --diff write nothing, and after --write there is nothing left to do", () => {
  const cwd = tempProject({ "a.ts": CAST });
  const checked = javashim(["lower", ".", "--check", "--diff"], { cwd });
  expect([checked.status, snapshot(cwd)]).toEqual([1, { "a.ts": CAST }]);
  expect(checked.stdout).toContain("-  return x as byte;\n+  return x << 24 >> 24;\n");
  expect(javashim(["lower", ".", "--write"], { cwd }).status).toBe(0);
  expect(snapshot(cwd)).toEqual({ "a.ts": applyPatch(CAST, checked.stdout) });
  expect(javashim(["lower", ".", "--check"], { cwd }).status).toBe(0);
});

test("-p takes the files and paths of a tsconfig.json with comments, a mark and extends", () => {
  const files = sample();
  const cwd = tempProject({
    ...files,
    "src/cell.ts": files["src/cell.ts"].replace("./width", "@/width"),
    "other.ts": LOSSY,
    "base.json": '\uFEFF{ "compilerOptions": { "paths": { "@/*": ["./src/*"] }, }, }',
    "tsconfig.json": Buffer.from('\uFEFF// comment\r\n{ "extends": "./base.json", "include": ["src"] }', "utf16le"),
  });
  expect(javashim(["lower", "-p", "tsconfig.json", "-o", "out"], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "out/src/main.ts"), "utf8")).toBe(loweredMain());
});

test("--source-map leads back to the input, and a file name cannot break out of its comment", () => {
  const name = "a #\nthrow 1;.ts";
  const cwd = tempProject({ [`src/${name}`]: CAST });
  expect(javashim(["lower", "src", "-o", "out", "--source-map"], { cwd }).status).toBe(0);
  const out = snapshot(join(cwd, "out"));
  const lines = out[name].trimEnd().split("\n");
  expect(lines.at(-1)).toBe(`//# sourceMappingURL=${encodeURIComponent(name)}.map`);
  const line = lines.findIndex((text) => text.includes("<< 24")) + 1;
  const origin = originalPositionFor(new TraceMap(out[`${name}.map`]), { line, column: 9 });
  expect(origin).toMatchObject({ source: `../src/${encodeURIComponent(name)}`, line: 4 });
});

test("--format json gives diagnostics and counts, also when a file cannot be read", () => {
  const cwd = tempProject({ "a.ts": CAST, "b.ts": LOSSY });
  const { stdout, stderr, status } = javashim(["lower", ".", "--format", "json"], { cwd });
  expect([stderr, status]).toEqual(["", 1]);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    diagnostics: [{ severity: "error", file: "b.ts", line: 3, column: 29, remedy: expect.any(String) }],
    sites: { cast: 1 },
    files: [
      { path: "a.ts", changed: true, sites: { cast: 1 } },
      { path: "b.ts", changed: false },
    ],
  });
  const missing = JSON.parse(javashim(["lower", "c.ts", "--format=json"], { cwd }).stdout);
  expect(missing).toMatchObject({ ok: false, failure: { message: expect.stringContaining("c.ts") } });
});

test("--profile, --no-bounds-checks and --primitives reach the pass", () => {
  const cwd = tempProject({
    "types.ts": "export type byte = number;\nexport type int = number;\n",
    "src/own.ts": CAST.replace("javashim", "../types"),
    "src/a.ts": `import { Byte, type int } from "javashim";
      export const f = (a: Int8Array, i: int, s: string) => [a[i], Byte.parseByte(s)];`,
  });
  const diff = (...options: string[]) => javashim(["lower", "src", "--diff", ...options], { cwd }).stdout;
  const [plain, chosen] = [diff(), diff("--profile", "openjdk", "--no-bounds-checks", "--primitives", "types")];
  for (const sign of ["OpenJdkByte", "x << 24 >> 24"]) {
    expect(plain).not.toContain(sign);
    expect(chosen).toContain(sign);
  }
  expect([plain, chosen].map((text) => /check(Index|Element)/.test(text))).toEqual([true, false]);
});
