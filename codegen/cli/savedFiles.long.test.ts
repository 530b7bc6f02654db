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

beforeAll(() => {
  symlinkSync(".", join(cwd, "loop"));
  symlinkSync("..", join(cwd, "up"));
  symlinkSync("self.ts", join(cwd, "self.ts"));
  symlinkSync("clean.ts", join(cwd, "alias.ts"));
  chmodSync(join(cwd, "shebang.ts"), 0o751);
  for (const destination of [["--out-dir", out], ["--write"]]) {
    expect(javashim(["lower", ".", ...destination], { cwd })).toMatchObject({
      status: 0,
    });
  }
});

test("bytes that are not UTF-8 stop everything, until the option that the message names is given", () => {
  const files = { "ascii.ts": CAST, "legacy.ts": Buffer.from(CLEAN, "latin1") };
  const [folder, lowered] = [tempProject(files), readFileSync(join(cwd, "clean.ts"), "utf8")];
  const lower = (...options: string[]) => javashim(["lower", ".", ...options], { cwd: folder });
  expect(lower("--write")).toMatchObject({
    stderr: expect.stringMatching(/legacy\.ts:6:7.*\n.*--encoding/),
    status: 1,
  });
  expect(snapshot(folder)).toEqual({ "ascii.ts": CAST, "legacy.ts": CLEAN });
  const elsewhere = tempProject();
  lower("--encoding", "windows-1252", "--out-dir", elsewhere);
  expect(readFileSync(join(elsewhere, "legacy.ts"), "utf8")).toBe(lowered);
  lower("--encoding", "windows-1252", "--write");
  expect(readFileSync(join(folder, "legacy.ts"), "latin1")).toBe(lowered);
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
  for (const name of ["bom.ts", "utf16le.ts", "utf16be.ts"]) expect(written[name]).toBe(written["clean.ts"]);
});
