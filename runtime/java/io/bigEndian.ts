// What `DataInputStream` and `DataOutputStream` share with `RandomAccessFile`.
import { doubleToBits, floatToBits } from "../../numbers/floatBits";
import type { double, float, int, long } from "../../primitives";
import { EOFException } from "./exceptions";
import type { InputStream } from "./InputStream";

type Source = Pick<InputStream, "readOne" | "readRange">;

export function readExactly(source: Source, bytes: Int8Array | null, offset: int, count: int): void {
  for (let done = 0; done < count;) {
    const size = source.readRange(bytes, offset + done, count - done);
    if (size < 0) throw new EOFException();
    done += size;
  }
}

/** An int from up to four bytes. All are asked for before the end is noticed. */
export function readBigEndian(source: Source, size: int): int {
  let value = 0;
  let signs = 0;
  for (let i = 0; i < size; i++) {
    const next = source.readOne();
    signs |= next;
    value = (value << 8) | next;
  }
  if (signs < 0) throw new EOFException();
  return value;
}

/** The bytes up to LF, CR or CR LF as chars. `unread` takes back the byte after a lone CR. */
export function readByteLine(source: Source, unread: (value: int) => void): string | null {
  let line = "";
  let value;
  while ((value = source.readOne()) !== -1 && value !== 10 && value !== 13) line += String.fromCharCode(value);
  if (value === 13) {
    const next = source.readOne();
    if (next !== 10 && next !== -1) unread(next);
  }
  return value === -1 && line === "" ? null : line;
}

export function floatBits(value: float): int {
  return Number.isNaN(value) ? 0x7fc00000 : floatToBits(value);
}

export function doubleBits(value: double): long {
  return Number.isNaN(value) ? 0x7ff8n << 48n : doubleToBits(value);
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** An int from the bytes at an index, in either order. */
export function loadInt(bytes: Int8Array, at: int, isLittle: boolean): int {
  const [a, b, c, d] = [bytes[at], bytes[at + 1] & 0xff, bytes[at + 2] & 0xff, bytes[at + 3]];
  return isLittle ? (d << 24) | (c << 16) | (b << 8) | (a & 0xff) : (a << 24) | (b << 16) | (c << 8) | (d & 0xff);
}

/** Stores the low `size` bytes of an int. */
export function storeInt(bytes: Int8Array, at: int, size: int, value: int, isLittle: boolean): void {
  for (let i = 0; i < size; i++) bytes[isLittle ? at + i : at + size - 1 - i] = value >> (8 * i);
}

/** Eight bytes, to be read at once as a big-endian long or double. */
export function loadWide(bytes: Int8Array, at: int, isLittle: boolean): DataView {
  scratch.setInt32(isLittle ? 4 : 0, loadInt(bytes, at, isLittle));
  scratch.setInt32(isLittle ? 0 : 4, loadInt(bytes, at + 4, isLittle));
  return scratch;
}

/** Stores a long, or the bits of a double. */
export function storeWide(bytes: Int8Array, at: int, value: long | double, isLittle: boolean): void {
  if (typeof value === "bigint") scratch.setBigInt64(0, value);
  else if (Number.isNaN(value)) scratch.setBigInt64(0, doubleBits(value));
  else scratch.setFloat64(0, value);
  storeInt(bytes, at, 4, scratch.getInt32(isLittle ? 4 : 0), isLittle);
  storeInt(bytes, at + 4, 4, scratch.getInt32(isLittle ? 0 : 4), isLittle);
}
