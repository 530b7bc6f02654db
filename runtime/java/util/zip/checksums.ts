import { adaptSubclass } from "../../../conversion/entries";
import type { int, long } from "../../../primitives";
import { loadInt } from "../../io/bigEndian";
import { isOutside } from "../../io/bounds";
import { ArrayIndexOutOfBoundsException } from "../../lang/exceptions";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import type { ByteBuffer } from "../../nio/ByteBuffer";
import { Checksum, drain } from "./Checksum";

const single = /* @__PURE__ */ new Int8Array(1);

/** A checksum that is all of its own state. */
abstract class IntChecksum extends JavaObject {
  static {
    Checksum.mark(this);
  }

  #value: int;
  readonly #initial: int;

  protected constructor(initial: int) {
    super();
    adaptSubclass(new.target);
    this.#value = this.#initial = initial;
  }

  protected abstract "~extend"(value: int, bytes: Int8Array, from: int, to: int): int;

  updateOne(value: int): void {
    single[0] = value;
    this.#include(single, 0, 1);
  }

  updateRange(bytes: Int8Array | null, offset: int, count: int): void {
    if (isOutside(offset, count, nonNull(bytes).length)) throw new ArrayIndexOutOfBoundsException();
    this.#include(bytes!, offset, count);
  }

  updateBuffer(buffer: ByteBuffer | null): void {
    drain(nonNull(buffer), (bytes, offset, count) => this.#include(bytes, offset, count));
  }

  #include(bytes: Int8Array, offset: int, count: int): void {
    this.#value = this["~extend"](this.#value, bytes, offset, offset + count);
  }

  getValue(): long {
    return BigInt(this.#value >>> 0);
  }

  reset(): void {
    this.#value = this.#initial;
  }
}

interface IntChecksum extends Checksum {}

/** The remainder of each byte, and then of each byte before one, two and three zeros. The bits are reversed. */
function crcTable(polynomial: int): Int32Array {
  const table = new Int32Array(4 * 256);
  for (let i = 0; i < table.length; i++) {
    let remainder = i < 256 ? i : table[i - 256];
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? polynomial : 0);
    table[i] = remainder;
  }
  return table;
}

function extendCrc(table: Int32Array, value: int, bytes: Int8Array, from: int, to: int): int {
  let crc = ~value;
  let at = from;
  for (; at + 4 <= to; at += 4) {
    crc ^= loadInt(bytes, at, true);
    crc =
      table[768 + (crc & 0xff)] ^
      table[512 + ((crc >> 8) & 0xff)] ^
      table[256 + ((crc >> 16) & 0xff)] ^
      table[crc >>> 24];
  }
  for (; at < to; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 0xff];
  return ~crc;
}

let ieeeTable: Int32Array | undefined;
let castagnoliTable: Int32Array | undefined;

/** The checksum of ZIP, gzip and PNG. */
export class CRC32 extends IntChecksum {
  protected static override readonly "~name": string = "java.util.zip.CRC32";

  constructor() {
    super(0);
  }

  protected "~extend"(value: int, bytes: Int8Array, from: int, to: int): int {
    return extendCrc((ieeeTable ??= crcTable(0xedb88320)), value, bytes, from, to);
  }
}

/** The checksum of RFC 3720. */
export class CRC32C extends IntChecksum {
  protected static override readonly "~name": string = "java.util.zip.CRC32C";

  constructor() {
    super(0);
  }

  protected "~extend"(value: int, bytes: Int8Array, from: int, to: int): int {
    return extendCrc((castagnoliTable ??= crcTable(0x82f63b78)), value, bytes, from, to);
  }
}

/** The checksum of RFC 1950. */
export class Adler32 extends IntChecksum {
  protected static override readonly "~name": string = "java.util.zip.Adler32";

  constructor() {
    super(1);
  }

  protected "~extend"(value: int, bytes: Int8Array, from: int, to: int): int {
    let [low, high] = [value & 0xffff, value >>> 16];
    for (let at = from; at < to; low %= 65521, high %= 65521) {
      // Few enough bytes for the sums to stay small integers.
      for (const end = Math.min(to, at + 2048); at < end; at++) high += low += bytes[at] & 0xff;
    }
    return (high << 16) | low;
  }
}
