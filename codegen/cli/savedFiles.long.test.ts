// Files as people save them: each gives the result of a clean file, and stays stored as it was.
import { chmodSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { javashim, snapshot, tempProject } from "../../fixtures/support/cli";
import { CAST } from "../../fixtures/support/sample";

const CLEAN = `${CAST}// café\n`;
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");

/** How each file is saved. The same change, made to the clean result, must give its result. */
const FORMS: Record<string, (text: string) => string | Buffer> = {
  "bom.ts": (text) => `\uFEFF${text}`,
  "utf16le.ts": utf16,
  "utf16be.ts": (text) => utf16(text).swap16(),
  "legacy.ts": (text) => Buffer.from(text, "latin1"),
  "crlf.ts": (text) => text.replaceAll("\n", "\r\n"),
  "cr.ts": (text) => text.replaceAll("\n", "\r"),
  "mixed.ts": (text) => text.replace("{\n", "{\r\n"),
  "tabs.ts": (text) => text.replaceAll("  ", "\t"),
  "no-final-newline.ts": (text) => text.trimEnd(),
  "shebang.ts": (text) => `#!/usr/bin/env node\n${text}`,
  "empty.ts": () => "",
  "CAPITALS.TS": (text) => text,
  "module.mts": (text) => text,
  "common.cts": (text) => text,
  "view.tsx": (text) => text.replace("// café", "export const view = <b>x as byte</b>;"),
  "größe 日本/a #1 %20 $(x) 'q\".ts": (text) => text,
};

const forms = Object.entries(FORMS);
const cwd = tempProject({ "clean.ts": CLEAN, ...Object.fromEntries(forms.map(([name, save]) => [name, save(CLEAN)])) });
const out = tempProject();
let refused: ReturnType<typeof javashim>;
let wasUntouched: boolean;

beforeAll(() => {
  symlinkSync(".", join(cwd, "loop"));
  symlinkSync("..", join(cwd, "up"));
  symlinkSync("self.ts", join(cwd, "self.ts"));
  symlinkSync("clean.ts", join(cwd, "alias.ts"));
  chmodSync(join(cwd, "shebang.ts"), 0o751);
  const before = JSON.stringify(snapshot(cwd));
  refused = javashim(["lower", ".", "--write"], { cwd });
  wasUntouched = JSON.stringify(snapshot(cwd)) === before;
  for (const destination of [["--out-dir", out], ["--write"]]) {
    expect(javashim(["lower", ".", ...destination, "--encoding", "windows-1252"], { cwd })).toMatchObject({
      status: 0,
    });
  }
});

test("bytes that are not UTF-8 stop everything, with the file and the option that reads it", () => {
  expect(refused).toMatchObject({ stderr: expect.stringMatching(/legacy\.ts:6:7.*\n.*--encoding/), status: 1 });
  expect(wasUntouched).toBe(true);
});

test.each(forms)("--write keeps the form of %s", (name, save) => {
  const clean = readFileSync(join(cwd, "clean.ts"), "utf8");
  expect(clean).toContain("x << 24 >> 24");
  expect(readFileSync(join(cwd, name)).toString("latin1")).toBe(Buffer.from(save(clean)).toString("latin1"));
});

test("--write keeps modes and links", () => {
  expect(statSync(join(cwd, "shebang.ts")).mode & 0o777).toBe(0o751);
  expect(snapshot(cwd)["alias.ts"]).toBe("link");
});

test("--out-dir has each file once, in UTF-8, despite loops of links", () => {
  const written = snapshot(out);
  expect(Object.keys(written).sort()).toEqual(["clean.ts", ...Object.keys(FORMS)].sort());
  for (const name of ["bom.ts", "utf16le.ts", "utf16be.ts", "legacy.ts"])
    expect(written[name]).toBe(written["clean.ts"]);
});
