import { writeFileSync } from "node:fs";
import { join } from "node:path";
import AdmZip from "adm-zip";
import { MAX_UNPACKED_BYTES } from "./jar";
import { openSourceTree } from "./sourceTree";
import { withTempFolder } from "./tempFolder";

const CENTRAL_HEADER = Buffer.from("PK\x01\x02", "latin1");

/** Opens a jar of one entry, after `change` has altered its bytes. */
function withJar(name, change, use) {
  const zip = new AdmZip();
  zip.addFile("x".repeat(name.length), Buffer.from("class é {}".repeat(20), "latin1"));
  const bytes = Buffer.from(zip.toBuffer().toString("latin1").replaceAll("x".repeat(name.length), name), "latin1");
  change(bytes, bytes.indexOf(CENTRAL_HEADER));
  return withTempFolder((folder) => {
    writeFileSync(join(folder, "lib.jar"), bytes);
    use(() => openSourceTree(join(folder, "lib.jar")));
  });
}

const unchanged = () => undefined;

test("a jar's entry is read in an encoding, and a bad byte is placed in it", () =>
  withJar("a/B.java", unchanged, (open) => {
    expect(open().paths).toEqual(["a/B.java"]);
    expect(open().readText("a/B.java", "latin1")).toBe("class é {}".repeat(20));
    expect(() => open().readText("a/B.java")).toThrow(/lib\.jar.a.B\.java:1:7: byte 0xE9/);
  }));

test.each(["../B.java", "a/../../B.java", "/a/B.java", "..\\B.java", "C:/B.java"])("the entry %s is refused", (name) =>
  withJar(name, unchanged, (open) => expect(open).toThrow("leads outside its folder")),
);

test("a jar that unpacks past the limit is refused", () =>
  withJar(
    "a/B.java",
    (bytes, header) => bytes.writeUInt32LE(MAX_UNPACKED_BYTES + 1, header + 24),
    (open) => expect(open).toThrow("over the limit of 512 MiB"),
  ));

test("an entry that is larger than it says is refused, not cut short", () =>
  withJar(
    "a/B.java",
    (bytes, header) => bytes.writeUInt32LE(10, header + 24),
    (open) => expect(() => open().read("a/B.java")).toThrow("damaged entry a/B.java"),
  ));

test("a file that is no jar is refused", () =>
  withJar(
    "a/B.java",
    (bytes) => bytes.fill(0),
    (open) => expect(open).toThrow("is no readable jar"),
  ));
