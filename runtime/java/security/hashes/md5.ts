// RFC 1321.
import type { int } from "../../../primitives";
import { loadInt } from "../../io/bigEndian";
import { CountingHash, rotateLeft } from "./BlockHash";

/** The nearest of these to a whole number is 0.015 away, so any engine's sine will do. */
const sines = /* @__PURE__ */ Int32Array.from({ length: 64 }, (_, i) => Math.abs(Math.sin(i + 1)) * 2 ** 32);
const shifts = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
const words = /* @__PURE__ */ new Int32Array(16);

export class Md5 extends CountingHash {
  protected readonly isLittle = true;

  constructor() {
    super(Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476), 64, 16);
  }

  protected compress(bytes: Int8Array, at: int): void {
    const { state } = this;
    for (let i = 0; i < 16; i++) words[i] = loadInt(bytes, at + 4 * i, true);
    let a = state[0],
      b = state[1],
      c = state[2],
      d = state[3];
    for (let i = 0; i < 64; i++) {
      const mixed = i < 16 ? (b & c) | (~b & d) : i < 32 ? (b & d) | (c & ~d) : i < 48 ? b ^ c ^ d : c ^ (b | ~d);
      const index = i < 16 ? i : i < 32 ? 5 * i + 1 : i < 48 ? 3 * i + 5 : 7 * i;
      const sum = (a + mixed + words[index & 15] + sines[i]) | 0;
      a = d;
      d = c;
      c = b;
      b = (b + rotateLeft(sum, shifts[((i >> 4) << 2) | (i & 3)])) | 0;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
  }
}
