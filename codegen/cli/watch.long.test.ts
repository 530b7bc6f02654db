import { spawn } from "node:child_process";
import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { cliPath, eventually, tempProject, writeAll } from "../../fixtures/support/cli";
import { CAST, LOSSY, loweredMain, sample, widened } from "../../fixtures/support/sample";

test("--watch lowers again what a change affects, and outlives errors", async () => {
  const cwd = tempProject({ ...sample(), "src/apart.ts": CAST });
  const child = spawn(process.execPath, [cliPath, "lower", "src", "-o", "out", "--watch", "--format", "json"], { cwd });
  let stdout = "";
  child.stdout.on("data", (chunk) => (stdout += chunk));
  const lastReport = () => JSON.parse(stdout.trimEnd().split("\n").at(-1)!);
  const lastFiles = () => lastReport().files.map(({ path }: { path: string }) => path);
  const output = (name: string) => readFileSync(join(cwd, "out", name), "utf8");
  try {
    await eventually(() => expect(lastFiles()).toHaveLength(4));
    expect(output("main.ts")).toBe(loweredMain("byte"));

    writeAll(cwd, widened);
    await eventually(() => expect(output("main.ts")).toBe(loweredMain("short")));
    await eventually(() => expect(lastFiles()).toEqual(["src/cell.ts", "src/main.ts", "src/width.ts"]));

    writeAll(cwd, { "src/new/b.ts": LOSSY });
    await eventually(() => expect(lastReport().diagnostics).toMatchObject([{ file: "src/new/b.ts" }]));
    writeAll(cwd, sample("byte"));
    await eventually(() => expect(lastReport()).toMatchObject({ ok: false }));
    expect(output("main.ts")).toBe(loweredMain("short"));

    rmSync(join(cwd, "src/new"), { recursive: true });
    await eventually(() => expect(output("main.ts")).toBe(loweredMain("byte")));
    writeAll(cwd, { "src/new/b.ts": CAST });
    await eventually(() => expect(output("new/b.ts")).toBe(output("apart.ts")));
  } finally {
    child.kill();
  }
});

test("--watch sees a file that is replaced, one saved in steps, and a folder that goes and comes back", async () => {
  const cwd = tempProject({ "src/deep/a.ts": "// 0" });
  const child = spawn(process.execPath, [cliPath, "lower", "src", "-o", "out", "--watch"], { cwd });
  const shows = (text: string) => eventually(() => expect(readFileSync(join(cwd, "out/deep/a.ts"), "utf8")).toBe(text));
  try {
    await shows("// 0");
    for (const text of ["// 1", "// 2"]) {
      writeAll(cwd, { "src/deep/.draft": text });
      renameSync(join(cwd, "src/deep/.draft"), join(cwd, "src/deep/a.ts"));
      await shows(text);
    }
    for (const text of ["", "//", "// 3"]) await setTimeout(20, writeAll(cwd, { "src/deep/a.ts": text }));
    await shows("// 3");
    for (const folder of ["src/deep", "src"]) {
      rmSync(join(cwd, folder), { recursive: true });
      for (const text of [`// new ${folder}`, `// edited ${folder}`]) {
        writeAll(cwd, { "src/deep/a.ts": text });
        await shows(text);
      }
    }
  } finally {
    child.kill();
  }
});
