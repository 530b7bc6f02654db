import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import ts from "typescript";
import { PrintStream, System } from "../../index";

describe("in a process of its own", () => {
  let folder: string;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "javashim-system-"));
    const root = join(__dirname, "../..");
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    for (const file of readdirSync(root, { recursive: true, encoding: "utf8" })) {
      if (!/(?<!\.test)\.ts$/.test(file)) continue;
      const target = join(folder, file.replace(/ts$/, "js"));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, ts.transpile(readFileSync(join(root, file), "utf8"), compilerOptions));
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  const script = (code: string) => ["-e", `{ const System = require("./java/lang/System"); ${code} }`];
  const run = (code: string) => spawnSync(process.execPath, script(code), { cwd: folder, encoding: "utf8" });

  test("exit loses nothing, even to a slow reader", async () => {
    const code = `System.err.print("ready"); for (let i = 0; i < 2000; i++) System.out.println("x".repeat(999));`;
    const child = spawn(process.execPath, script(`${code} System.exit(3)`), { cwd: folder });
    const closed = once(child, "close");
    let size = 0;
    child.stdout.on("data", (chunk) => (size += chunk.length)).pause();
    await once(child.stderr, "data");
    await setTimeout(200);
    child.stdout.resume();
    expect([(await closed)[0], size]).toEqual([3, 2_000_000]);
  });

  test("a closed pipe is quiet, and shows in checkError", async () => {
    const code = `while (!System.out.checkError()) System.out.println("y"); System.err.print("ended")`;
    const child = spawn(process.execPath, script(code), { cwd: folder, timeout: 60_000 });
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    child.stdout.once("data", () => child.stdout.destroy());
    expect([(await once(child, "close"))[0], stderr]).toEqual([0, "ended"]);
  });

  test("text, bytes and console.log keep their order", () => {
    const { stdout } = run(`
      System.out.print("é\\udc00"); console.log(1); System.out.write(65); System.out.println(2n)`);
    expect(stdout).toBe("é?1\nA2\n");
  });

  test("without process, whole lines go to the console", () => {
    const { stdout } = run(`
      const host = process, lines = [];
      console.log = (line) => lines.push(line);
      console.error = (line) => lines.push("error " + line);
      globalThis.process = undefined;
      System.out.print("a"); System.out.write(0xc3); System.out.write(0xa9); System.out.print("\\n\\nb");
      System.err.println("c"); System.out.println();
      try { System.exit(1) } catch (thrown) { lines.push(thrown.message) }
      globalThis.process = host;
      host.stdout.write(JSON.stringify(lines));`);
    expect(JSON.parse(stdout)).toEqual(["aé", "", "error c", "b", "System.exit(1)"]);
  });
});

test("setOut and setErr replace the streams", () => {
  const { out, err } = System;
  const stream = new PrintStream({ write: () => undefined });
  System.setOut(stream);
  System.setErr(stream);
  const replaced = [System.out === stream, System.err === stream];
  System.setOut(out);
  System.setErr(err);
  expect(replaced).toEqual([true, true]);
});

test("the clocks are longs that follow the host's", () => {
  const [before, millis, after] = [Date.now(), System.currentTimeMillis(), Date.now()];
  expect(before <= millis && millis <= after).toBe(true);
  expect(-System.nanoTime() + System.nanoTime()).toBeGreaterThanOrEqual(0n);
});

test("the standard properties name this runtime, and no JVM", () => {
  expect(System.getProperty("java.vm.name")).toBe("javashim");
  expect(System.getProperty("sun.boot.library.path")).toBeNull();
});
