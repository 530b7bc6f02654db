import { existsSync } from "node:fs";
import { snapshot, tempProject } from "../../fixtures/support/cli";
import { writeToOutDir } from "./outDir";

jest.mock("node:fs", () => ({ ...jest.requireActual("node:fs"), existsSync: jest.fn() }));

const files = ["Foo.ts", "foo.ts"].map((path) => ({ path, content: path }));
const realFs = jest.requireActual("node:fs");

test("names that differ in case alone are refused where the file system ignores case", () => {
  jest
    .mocked(existsSync)
    .mockImplementation((path) => /\.JAVASHIM-CASE-/.test(String(path)) || realFs.existsSync(path));
  const folder = tempProject();
  expect(() => writeToOutDir(folder, files, [])).toThrow(/Foo\.ts and .*foo\.ts would be one file/);
  expect(snapshot(folder)).toEqual({});
});

(process.platform === "linux" ? test : test.skip)("and written where it does not", () => {
  jest.mocked(existsSync).mockImplementation(realFs.existsSync);
  const folder = tempProject();
  writeToOutDir(folder, files, []);
  expect(snapshot(folder)).toEqual({ "Foo.ts": "Foo.ts", "foo.ts": "foo.ts" });
});
