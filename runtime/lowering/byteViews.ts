// Lets a loop move the adjacent bytes of a word in one step.
import type { int } from "../primitives";

/** The part of `DataView` that lowered code calls. */
type ByteView = Pick<DataView, "getUint8" | "getInt16" | "getUint16" | "getInt32" | "setInt32">;

/** Below this length, making a `DataView` costs more than one pass over the array saves. */
const LONG_ARRAY = 2048;

/** A view is kept for as long as its array, so that many short loops over one buffer pay for it once. */
const views = /* @__PURE__ */ new WeakMap<Int8Array, ByteView>();

/** A view of `bytes`. For null it fails at the first access, as the array would, and not here. */
export function viewOf(bytes: Int8Array | null | undefined): ByteView {
  return bytes && bytes.length >= LONG_ARRAY ? (views.get(bytes) ?? remember(bytes)) : new BytewiseView(bytes!);
}

/** The same memory as `bytes`, read from 0 to 255. */
export function unsignedView(bytes: Int8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

function remember(bytes: Int8Array): ByteView {
  const { buffer, byteOffset, length } = bytes;
  const { resizable, growable } = buffer as { resizable?: boolean; growable?: boolean };
  const view = resizable || growable ? new BytewiseView(bytes) : new DataView(buffer, byteOffset, length);
  views.set(bytes, view);
  return view;
}

/** Behaves as a `DataView` does, and costs next to nothing to make. */
class BytewiseView implements ByteView {
  declare private readonly bytes: Int8Array;

  constructor(bytes: Int8Array) {
    this.bytes = bytes;
  }

  getUint8(at: number): int {
    return (this.bytes[at] ?? outside()) & 0xff;
  }

  getInt16(at: number, littleEndian?: boolean): int {
    const first = this.bytes[at] ?? outside();
    const last = this.bytes[at + 1] ?? outside();
    return littleEndian ? (last << 8) | (first & 0xff) : (first << 8) | (last & 0xff);
  }

  getUint16(at: number, littleEndian?: boolean): int {
    return this.getInt16(at, littleEndian) & 0xffff;
  }

  getInt32(at: number, littleEndian?: boolean): int {
    const { bytes } = this;
    const first = bytes[at] ?? outside();
    const second = bytes[at + 1] & 0xff;
    const third = bytes[at + 2] & 0xff;
    const last = bytes[at + 3] ?? outside();
    return littleEndian
      ? (last << 24) | (third << 16) | (second << 8) | (first & 0xff)
      : (first << 24) | (second << 16) | (third << 8) | (last & 0xff);
  }

  setInt32(at: number, value: number, littleEndian?: boolean): void {
    const { bytes } = this;
    if (at < 0 || at + 4 > bytes.length) outside();
    bytes[at] = littleEndian ? value : value >> 24;
    bytes[at + 1] = value >> (littleEndian ? 8 : 16);
    bytes[at + 2] = value >> (littleEndian ? 16 : 8);
    bytes[at + 3] = littleEndian ? value >> 24 : value;
  }
}

function outside(): never {
  throw new RangeError("Offset is outside the bounds of the array");
}
