import { existsSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { snapshot, tempProject } from "../../fixtures/support/cli";
import { writeToOutDir } from "./outDir";
import { withTempFolder } from "./tempFolder";
import { writeFiles } from "./writeFiles";

test("a link stays a link, and a file that would not change is not touched", () => {
  const folder = tempProject({ real: "old", same: "same" });
  const [link, same] = [join(folder, "link"), join(folder, "same")];
  symlinkSync("real", link);
  const { ino } = statSync(same);
  expect(
    writeFiles([
      { path: link, content: "new" },
      { path: same, content: "same" },
    ]),
  ).toEqual([link]);
  expect(snapshot(folder)).toEqual({ link: "link", real: "new", same: "same" });
  expect(statSync(same).ino).toBe(ino);
});

test.each([
  ["land outside", ["../escaped.ts"], "outside the output folder"],
  ["leave through a link", ["away/a.ts"], "outside the output folder"],
  ["replace an input", ["input.ts"], "would overwrite the input"],
  ["collide", ["b.ts", "b.ts"], "would both be written"],
  ["replace a folder", ["folder"], "is not a file"],
  ["lie below a file", ["old.ts/a.ts"], "cannot write"],
])("nothing is written if an output would %s", (_, names, message) => {
  const folder = tempProject({ "out/input.ts": "1", "out/old.ts": "2", "out/folder/x": "3", "elsewhere/x": "4" });
  symlinkSync("../elsewhere", join(folder, "out/away"));
  const before = snapshot(folder);
  const files = ["old.ts", "new/deep/a.ts", ...names].map((path) => ({ path, content: "new" }));
  expect(() => writeToOutDir(join(folder, "out"), files, [join(folder, "out/input.ts")])).toThrow(message);
  expect(snapshot(folder)).toEqual(before);
});

test("a temporary folder is removed, also after a failure", async () => {
  const failure = await withTempFolder((folder) => {
    writeFiles([{ path: join(folder, "a/b"), content: "" }]);
    throw new Error(folder);
  }).catch((error: Error) => error);
  expect(failure.message).toContain("javashim-");
  expect(existsSync(failure.message)).toBe(false);
});
