import { truncateSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { tempProject, writeAll } from "../../fixtures/support/cli";
import { encodeLike, MAX_SOURCE_BYTES, readSource, readSourceText } from "./readSource";

const folder = tempProject();
const path = join(folder, "a.ts");
const store = (content: string | Uint8Array) => (writeAll(folder, { "a.ts": content }), path);
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const TEXT = "let é = '😀\uFFFD';\r\n";

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
])("%s is read, whatever encoding is named, and stored again as it was", (_, bytes) => {
  for (const encoding of [undefined, "latin1"]) {
    const source = readSource(store(bytes), encoding);
    expect(source.text).toBe(TEXT);
    expect(encodeLike(source, source.text, path)).toEqual(bytes);
  }
});

test("without a mark, the named encoding wins over valid UTF-8, except in an installed package", () => {
  expect(readSourceText(store(TEXT))).toBe(TEXT);
  expect(readSourceText(store(TEXT), "latin1")).toBe(Buffer.from(TEXT).toString("latin1"));
  writeAll(folder, { "node_modules/dep/a.ts": TEXT });
  expect(readSourceText(join(folder, "node_modules/dep/a.ts"), "latin1")).toBe(TEXT);
});

test.each([
  ["utf-16le", utf16("let é;")],
  ["utf-16be", utf16("let é;").swap16()],
])("%s without a mark is read only if it is named", (name, bytes) => {
  for (const encoding of [undefined, "latin1"]) {
    expect(() => readSource(store(bytes), encoding)).toThrow(new RegExp(`a.ts:1:1: .*UTF-16.*\n.*--encoding ${name}`));
  }
  const source = readSource(path, name);
  expect([source.text, encodeLike(source, source.text, path)]).toEqual(["let é;", bytes]);
  for (const other of [Buffer.from("let a;"), Buffer.from(bytes).swap16()]) {
    expect(() => readSource(store(other), name)).toThrow(/has no ASCII character.*\n.*--encoding/);
  }
});

test("bytes that are not UTF-8 are refused with their place, and read with an encoding", () => {
  store(Buffer.from("//\r\n// caf\xE9 \x80", "latin1"));
  expect(() => readSource(path)).toThrow(/a\.ts:2:7: byte 0xE9 is not valid UTF-8\n.*--encoding/);
  expect(readSourceText(path, "windows-1252")).toBe("//\r\n// café €");
  expect(readSourceText(store(Buffer.from([0x93, 0xfa, 0x96, 0x7b])), "shift_jis")).toBe("日本");
});

test("a byte that the named encoding lacks is refused, and so is half a UTF-16 unit", () => {
  expect(() => readSource(store(Buffer.from([0x61, 0x81])), "windows-1252")).toThrow("a.ts:1:2: byte 0x81");
  expect(() => readSource(store(utf16("\uFEFFab").subarray(0, 5)))).toThrow("not valid UTF-16LE");
});

test.each(["utf-8", "UTF-8", "UTF8"])("the replacement character is text in %s", (name) => {
  expect(readSourceText(store("a\uFFFD"), name)).toBe("a\uFFFD");
});

test("any bytes are either refused or read without loss", () => {
  const encodings = fc.constantFrom(undefined, "windows-1252", "shift_jis", "gbk", "utf-16le");
  const property = fc.property(fc.uint8Array({ maxLength: 6 }), encodings, (bytes, encoding) => {
    let source;
    try {
      source = readSource(store(bytes), encoding);
    } catch (error) {
      return /a\.ts:\d+:\d+: .*\n.*--encoding/.test(String(error));
    }
    return encodeLike(source, source.text, path).equals(bytes);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test("text that the file's encoding cannot hold is refused", () => {
  const source = readSource(store(Buffer.from([0xe9])), "latin1");
  expect(() => encodeLike(source, "日", path)).toThrow("cannot be stored as latin1");
});

test("a file over the limit, a folder and a missing file are refused", () => {
  truncateSync(store(""), MAX_SOURCE_BYTES + 1);
  expect(() => readSource(path)).toThrow("over the limit of 16 MiB");
  expect(() => readSource(folder)).toThrow("is not a file");
  expect(() => readSource(join(folder, "b.ts"))).toThrow("b.ts: no such file or directory\nremedy:");
});
