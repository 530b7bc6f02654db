// RFC 4648.
import { nonNull } from "../../lang/nonNull";
import type { ByteBuffer } from "../../nio/ByteBuffer";

const shared = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

export const PADDING = 0x3d;

export class Alphabet {
  readonly digits: Int8Array;
  /** By byte, its value as a digit, or -1. */
  readonly values = new Int8Array(0x100).fill(-1);

  constructor(lastTwo: string) {
    this.digits = Int8Array.from(shared + lastTwo, (digit) => digit.charCodeAt(0));
    this.digits.forEach((digit, value) => (this.values[digit] = value));
  }
}

export const basicAlphabet = /* @__PURE__ */ new Alphabet("+/");
export const urlAlphabet = /* @__PURE__ */ new Alphabet("-_");

/** What remains of a buffer, which is left as it is. */
export function remainingBytes(buffer: ByteBuffer | null): Int8Array {
  const [bytes, start] = nonNull(buffer)["~bytes"]();
  return bytes.subarray(start, start + buffer!.remaining());
}
