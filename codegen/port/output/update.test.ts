import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAll } from "../../../fixtures/support/cli";
import { withTempFolder } from "../../files/tempFolder";
import { commit, recover } from "./commit";
import { planUpdate } from "./update";

async function port(folder, files, packageJson: Record<string, unknown> = { version: "1.0.0" }) {
  const outputs = Object.entries<string>(files).map(([path, content]) => ({ path, content }));
  const update = planUpdate(folder, outputs, packageJson);
  await commit(folder, update, []);
  return update;
}

const textOf = (folder, path) =>
  existsSync(join(folder, path)) ? readFileSync(join(folder, path), "utf8") : undefined;

test("a second port changes what upstream changed, and keeps the user's edits", () =>
  withTempFolder(async (folder) => {
    const first = { "a.ts": "a\n", "b.ts": "b\n", "edited.ts": "e\n", "old/gone.ts": "g\n", "adopted.ts": "o\n" };
    await port(folder, first);
    expect((await port(folder, first)).writes).toEqual([]);

    const mine = { "edited.ts": "mine\n", "adopted.ts": "mine\n", "b.ts": "b\r\n" };
    writeAll(folder, { ...mine, "package.json": '{ "version": "1.0.0", "private": true }' });
    const update = await port(folder, { "a.ts": "a\n", "b.ts": "B\n", "edited.ts": "e\n" }, { version: "2.0.0" });
    expect(update.writes.map(({ path }) => path)).toEqual(["b.ts", "package.json", ".javashim/port.json"]);
    expect(update.kept).toEqual(["edited.ts", "adopted.ts"]);
    expect(["b.ts", "edited.ts", "adopted.ts"].map((path) => textOf(folder, path))).toEqual([
      "B\n",
      "mine\n",
      "mine\n",
    ]);
    expect(existsSync(join(folder, "old"))).toBe(false);
    expect(JSON.parse(textOf(folder, "package.json")!)).toEqual({ version: "2.0.0", private: true });
  }));

test("nothing is written where the user and upstream both made a change", () =>
  withTempFolder(async (folder) => {
    await port(folder, { "a.ts": "a", "b.ts": "b" });
    writeAll(folder, { "a.ts": "mine", "new.ts": "mine", "package.json": '{ "version": "1.0.1" }' });
    await expect(port(folder, { "a.ts": "A", "b.ts": "B", "new.ts": "N" }, { version: "2.0.0" })).rejects.toThrow(
      /\n {2}a\.ts\n {2}new\.ts\n {2}package\.json "version"\n/,
    );
    expect(["a.ts", "b.ts"].map((path) => textOf(folder, path))).toEqual(["mine", "b"]);
  }));

test("an update that was cut short is completed if it was decided, and dropped if not", () =>
  withTempFolder((folder) => {
    const halfDone = { "a.ts": "A", "b.ts": "b", ".javashim/staged/1": "B" };
    writeAll(folder, halfDone);
    recover(folder);
    expect(textOf(folder, "b.ts")).toBe("b");
    writeAll(folder, {
      ...halfDone,
      ".javashim/staged/journal.json": '{ "writes": ["a.ts", "b.ts"], "removals": [] }',
    });
    recover(folder);
    expect(["a.ts", "b.ts"].map((path) => textOf(folder, path))).toEqual(["A", "B"]);
    expect(existsSync(join(folder, ".javashim/staged"))).toBe(false);
  }));
