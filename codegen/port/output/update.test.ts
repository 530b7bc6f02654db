import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAll } from "../../../fixtures/support/cli";
import { withTempFolder } from "../../files/tempFolder";
import { commit, recover } from "./commit";
import { hold, release, withLock } from "./lock";
import { planUpdate } from "./update";

async function port(folder, files, packageJson: Record<string, unknown> = { version: "1.0.0" }) {
  const outputs = Object.entries<string>(files).map(([path, content]) => ({ path, content }));
  const update = planUpdate(folder, outputs, { "package.json": packageJson });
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

test("a data file whose line ends changed is rewritten, whichever side changed them", () =>
  withTempFolder(async (folder) => {
    const path = "test/project-files/rows.csv";
    await port(folder, { [path]: "a\nb\n" });
    await port(folder, { [path]: "a\r\nb\r\n" });
    expect(textOf(folder, path)).toBe("a\r\nb\r\n");
    writeAll(folder, { [path]: "a\nb\n" });
    await port(folder, { [path]: "a\r\nb\r\n" });
    expect(textOf(folder, path)).toBe("a\r\nb\r\n");
  }));

test("in package.json, the user's name, licence, dependencies and files survive changes to the same keys", () =>
  withTempFolder(async (folder) => {
    await port(folder, {}, { name: "core", files: ["dist", "old"], dependencies: { old: "1" } });
    const mine = {
      name: "mine",
      license: "MIT",
      files: ["dist", "old", "docs"],
      dependencies: { old: "1", added: "2" },
    };
    writeAll(folder, { "package.json": JSON.stringify(mine) });
    const { kept } = planUpdate(folder, [], { "package.json": { name: "@g/core", license: "ISC" } });
    expect(kept).toEqual(['package.json "name"', 'package.json "license"']);
    await port(folder, {}, { name: "@g/core", license: "ISC", files: ["dist", "new"] });
    expect(JSON.parse(textOf(folder, "package.json")!)).toEqual({
      ...mine,
      files: ["dist", "docs", "new"],
      dependencies: { added: "2" },
    });
  }));

test("a port waits while another process holds the folder, and is refused if that lasts", () =>
  withTempFolder(async (folder) => {
    const work = jest.fn(async () => "done");
    hold(folder, process.ppid);
    await expect(withLock(folder, work, 0)).rejects.toThrow(/another port is writing .*\n.*remove .*lock-/);
    const waiting = withLock(folder, work);
    expect(work).not.toHaveBeenCalled();
    release(folder, process.ppid);
    // No process has this number, so its lock is one that a killed port left.
    hold(folder, 2 ** 30);
    expect(await waiting).toBe("done");
    expect(readdirSync(join(folder, ".javashim"))).toEqual([]);
  }));
