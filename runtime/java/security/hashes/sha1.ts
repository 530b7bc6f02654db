// FIPS 180-4, section 6.1.
import type { int } from "../../../primitives";
import { loadInt } from "../../io/bigEndian";
import { CountingHash, rotateLeft } from "./BlockHash";

const constants = /* @__PURE__ */ Int32Array.of(0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6);
const words = /* @__PURE__ */ new Int32Array(80);

export class Sha1 extends CountingHash {
  protected readonly isLittle = false;

  constructor() {
    super(Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0), 64, 20);
  }

  protected compress(bytes: Int8Array, at: int): void {
    const { state } = this;
    for (let i = 0; i < 16; i++) words[i] = loadInt(bytes, at + 4 * i, false);
    for (let i = 16; i < 80; i++) words[i] = rotateLeft(words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16], 1);
    let a = state[0],
      b = state[1],
      c = state[2],
      d = state[3],
      e = state[4];
    for (let i = 0; i < 80; i++) {
      const round = (i / 20) | 0;
      const mixed = round === 0 ? (b & c) | (~b & d) : round === 2 ? (b & c) | (b & d) | (c & d) : b ^ c ^ d;
      const sum = (rotateLeft(a, 5) + mixed + e + constants[round] + words[i]) | 0;
      e = d;
      d = c;
      c = rotateLeft(b, 30);
      b = a;
      a = sum;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
  }
}
