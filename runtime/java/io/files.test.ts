// What the traces in fixtures/vectors/io leave out, since it differs from run to run or from user to user.
import { mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  File,
  FileOutputStream,
  Files,
  FileVisitOption,
  IllegalStateException,
  InvalidPathException,
  LinkOption,
  Path,
  PatternSyntaxException,
  StandardCopyOption,
  StandardOpenOption,
  UncheckedIOException,
} from "../../index";

let root: string;
beforeEach(() => (root = mkdtempSync(join(tmpdir(), "javashim-files-"))));
afterEach(() => rmSync(root, { recursive: true }));

const modeOf = (file: File | Path) => statSync(`${file}`).mode & 0o777;
const touch = (...names: string[]) => names.forEach((name) => writeFileSync(join(root, name), name));
const namesIn = (paths: Iterable<Path | File>) => [...paths].map((path) => `${path}`.slice(root.length + 1)).sort();

test("temporary files have new names, and those of Files are private", () => {
  const file = Files.createTempFile(Path.of(root), "a", null);
  const folder = Files.createTempDirectory(Path.of(root), null);
  expect(`${file.getFileName()} ${folder.getFileName()}`).toMatch(/^a\d+\.tmp \d+$/);
  expect([modeOf(file), modeOf(folder)]).toEqual([0o600, 0o700]);
  const names = [1, 2].map(() => File.createTempFile("abc", ".x", new File(root)).getName());
  expect(names[0]).toMatch(/^abc\d+\.x$/);
  expect(names[0]).not.toBe(names[1]);
  expect(() => Files.createTempFile(Path.of(root), "../a", "")).toThrow("Invalid prefix or suffix");
});

test("permissions change for the owner or for all", () => {
  writeFileSync(join(root, "a"), "", { mode: 0o600 });
  const file = new File(root, "a");
  const after = (hasWorked: boolean) => hasWorked && modeOf(file);
  expect(after(file.setExecutable(true))).toBe(0o700);
  expect(after(file.setReadable(true, false))).toBe(0o744);
  expect(after(file.setWritable(true, false))).toBe(0o766);
  expect(after(file.setReadOnly())).toBe(0o544);
});

test("a time is kept to the millisecond, and copied on request", () => {
  touch("a");
  const file = new File(root, "a");
  for (let time = 1_700_000_000_000n; time < 1_700_000_000_200n; time++) {
    expect(file.setLastModified(time) && file.lastModified()).toBe(time);
    const copy = Files.copy(file.toPath(), Path.of(root, `${time}`), StandardCopyOption.COPY_ATTRIBUTES);
    expect(copy.toFile().lastModified()).toBe(time);
  }
});

test("filters and globs choose entries", () => {
  touch("a.txt", "b.java", "c+.txt");
  const folder = new File(root);
  expect(folder.list((_, name) => name.endsWith(".java"))).toEqual(["b.java"]);
  expect(namesIn(folder.listFiles((file) => file.length() === 5n)!)).toEqual(["a.txt"]);
  expect(namesIn(folder.listFilesByName((_, name) => name > "c")!)).toEqual(["c+.txt"]);
  expect(namesIn(Files.newDirectoryStream(folder.toPath(), "?+.{txt,java}"))).toEqual(["c+.txt"]);
  expect(() => Files.newDirectoryStream(folder.toPath(), "{a")).toThrow(PatternSyntaxException);
  const entries = Files.newDirectoryStream(folder.toPath(), (entry) => entry.endsWith("a.txt"));
  expect(namesIn(entries)).toEqual(["a.txt"]);
  expect(() => entries.iterator()).toThrow(IllegalStateException);
});

test("a walk that follows links stops at a loop", () => {
  symlinkSync(root, join(root, "up"));
  expect(Files.walk(Path.of(root)).count()).toBe(2n);
  expect(() => Files.walk(Path.of(root), FileVisitOption.FOLLOW_LINKS).toArray()).toThrow(UncheckedIOException);
  expect(`${Path.of(root, "up", ".").toRealPath(LinkOption.NOFOLLOW_LINKS)}`).toBe(join(root, "up"));
  expect(`${Path.of(root, "up").toRealPath()}`).toBe(`${Path.of(root).toRealPath()}`);
});

test("a relative path starts from the current folder", () => {
  expect(`${Path.of("a").toAbsolutePath()}`).toBe(join(process.cwd(), "a"));
  expect(Files.isDirectory(Path.of(""))).toBe(true);
});

test("a name with NUL is refused", () => {
  expect(() => Path.of("a\0")).toThrow(InvalidPathException);
  expect(() => new FileOutputStream(join(root, "a\0"))).toThrow("Invalid file path");
  expect(new File(root, "a\0").exists()).toBe(false);
});

test("a descriptor is shared, and valid until it is closed", () => {
  const first = new FileOutputStream(join(root, "a"));
  first.write(65);
  new FileOutputStream(first.getFD()).write(66);
  first.getFD().sync();
  expect([readFileSync(join(root, "a"), "utf8"), first.getFD().valid()]).toEqual(["AB", true]);
  first.close();
  expect(first.getFD().valid()).toBe(false);
});

test("DELETE_ON_CLOSE leaves no file", () => {
  touch("a");
  const stream = Files.newInputStream(Path.of(root, "a"), StandardOpenOption.DELETE_ON_CLOSE);
  expect(stream.read()).toBe(97);
  stream.close();
  expect(new File(root).list()).toEqual([]);
});
