import type { long } from "../../../../primitives";
import { ZipException } from "../exceptions";
import type { EntryData } from "./format";

export function checkCrc(name: string, expected: long, actual: long): void {
  if (expected !== actual)
    throw new ZipException(
      `invalid entry ${name} (expected 0x${expected.toString(16)} but got 0x${actual.toString(16)})`,
    );
}

function checkSize(name: string, expected: long, actual: long): void {
  if (expected !== actual)
    throw new ZipException(`invalid entry ${name} (expected ${expected} but got ${actual} bytes)`);
}

export function checkSizes(entry: EntryData, size: long, compressedSize: long): void {
  checkSize("size", entry.size, size);
  checkSize("compressed size", entry.compressedSize, compressedSize);
}
