// FIPS 180-4, sections 6.2 to 6.7. A word of 64 bits is two ints, the high one first.
import type { int } from "../../../primitives";
import { loadInt } from "../../io/bigEndian";
import { CountingHash } from "./BlockHash";

/** The first 64 bits of the fractions of the roots of the first primes. */
function rootFractions(count: int, degree: bigint): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  const halves = primes.flatMap((prime) => {
    const scaled = BigInt(prime) << (64n * degree);
    let root = 0n;
    for (let bit = 1n << 68n; bit > 0n; bit >>= 1n) if ((root | bit) ** degree <= scaled) root |= bit;
    return [root >> 32n, root].map((half) => Number(BigInt.asIntN(32, half)));
  });
  return Int32Array.from(halves);
}

const constants = /* @__PURE__ */ rootFractions(80, 3n);
const squareRoots = /* @__PURE__ */ rootFractions(16, 2n);
const words = /* @__PURE__ */ new Int32Array(160);

/** Half of a word that was rotated right by less than 32 bits, from that half and the other. */
function turn(half: int, other: int, distance: int): int {
  return (half >>> distance) | (other << -distance);
}

export class Sha256 extends CountingHash {
  protected readonly isLittle = false;

  constructor(bits: 224 | 256) {
    super(
      Int32Array.from({ length: 8 }, (_, i) => squareRoots[bits === 256 ? 2 * i : 17 + 2 * i]),
      64,
      bits / 8,
    );
  }

  protected compress(bytes: Int8Array, at: int): void {
    const { state } = this;
    for (let i = 0; i < 16; i++) words[i] = loadInt(bytes, at + 4 * i, false);
    for (let i = 16; i < 64; i++) {
      const x = words[i - 15],
        y = words[i - 2];
      words[i] =
        words[i - 16] +
        (turn(x, x, 7) ^ turn(x, x, 18) ^ (x >>> 3)) +
        words[i - 7] +
        (turn(y, y, 17) ^ turn(y, y, 19) ^ (y >>> 10));
    }
    let a = state[0],
      b = state[1],
      c = state[2],
      d = state[3],
      e = state[4],
      f = state[5],
      g = state[6],
      h = state[7];
    for (let i = 0; i < 64; i++) {
      const first =
        (h + (turn(e, e, 6) ^ turn(e, e, 11) ^ turn(e, e, 25)) + ((e & f) ^ (~e & g)) + constants[2 * i] + words[i]) |
        0;
      const second = ((turn(a, a, 2) ^ turn(a, a, 13) ^ turn(a, a, 22)) + ((a & b) ^ (a & c) ^ (b & c))) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + first) | 0;
      d = c;
      c = b;
      b = a;
      a = (first + second) | 0;
    }
    [a, b, c, d, e, f, g, h].forEach((value, i) => (state[i] += value));
  }
}

/** The working variables of all rounds in a row: each round's a to h start one word before the last one's. */
const variables = /* @__PURE__ */ new Int32Array(176);

/** Stores a sum of high halves and one of unsigned low halves. */
function storeSum(target: Int32Array, at: int, high: number, low: number): void {
  target[at] = high + Math.floor(low / 2 ** 32);
  target[at + 1] = low;
}

export class Sha512 extends CountingHash {
  protected readonly isLittle = false;

  constructor(bits: 224 | 256 | 384 | 512, initial: Int32Array = Sha512.initialFor(bits)) {
    super(initial, 128, bits / 8);
  }

  /** Section 5.3.6: a truncated form starts from a hash of its name. */
  private static initialFor(bits: int): Int32Array {
    if (bits >= 384) return bits === 512 ? squareRoots.slice(0, 16) : squareRoots.slice(16);
    const generator = new Sha512(
      512,
      Sha512.initialFor(512).map((half) => half ^ 0xa5a5a5a5),
    );
    const name = Int8Array.from(`SHA-512/${bits}`, (letter) => letter.charCodeAt(0));
    generator.update(name, 0, name.length);
    const hash = generator.finish();
    return Int32Array.from({ length: 16 }, (_, i) => loadInt(hash, 4 * i, false));
  }

  private static schedule(bytes: Int8Array, at: int): void {
    for (let i = 0; i < 32; i++) words[i] = loadInt(bytes, at + 4 * i, false);
    for (let i = 32; i < 160; i += 2) {
      const xh = words[i - 30],
        xl = words[i - 29],
        yh = words[i - 4],
        yl = words[i - 3];
      const high =
        (turn(xh, xl, 1) ^ turn(xh, xl, 8) ^ (xh >>> 7)) + (turn(yh, yl, 19) ^ turn(yl, yh, 29) ^ (yh >>> 6));
      const low =
        ((turn(xl, xh, 1) ^ turn(xl, xh, 8) ^ turn(xl, xh, 7)) >>> 0) +
        ((turn(yl, yh, 19) ^ turn(yh, yl, 29) ^ turn(yl, yh, 6)) >>> 0);
      storeSum(words, i, high + words[i - 32] + words[i - 14], low + (words[i - 31] >>> 0) + (words[i - 13] >>> 0));
    }
  }

  protected compress(bytes: Int8Array, at: int): void {
    const { state } = this;
    const v = variables;
    Sha512.schedule(bytes, at);
    v.set(state, 160);
    for (let i = 0, a = 160; a > 0; i += 2, a -= 2) {
      const ah = v[a],
        al = v[a + 1],
        eh = v[a + 8],
        el = v[a + 9];
      const high =
        v[a + 14] +
        (turn(eh, el, 14) ^ turn(eh, el, 18) ^ turn(el, eh, 9)) +
        ((eh & v[a + 10]) ^ (~eh & v[a + 12])) +
        constants[i] +
        words[i];
      const low =
        (v[a + 15] >>> 0) +
        ((turn(el, eh, 14) ^ turn(el, eh, 18) ^ turn(eh, el, 9)) >>> 0) +
        (((el & v[a + 11]) ^ (~el & v[a + 13])) >>> 0) +
        (constants[i + 1] >>> 0) +
        (words[i + 1] >>> 0);
      const moreHigh =
        (turn(ah, al, 28) ^ turn(al, ah, 2) ^ turn(al, ah, 7)) + ((ah & v[a + 2]) ^ ((ah ^ v[a + 2]) & v[a + 4]));
      const moreLow =
        ((turn(al, ah, 28) ^ turn(ah, al, 2) ^ turn(ah, al, 7)) >>> 0) +
        (((al & v[a + 3]) ^ ((al ^ v[a + 3]) & v[a + 5])) >>> 0);
      storeSum(v, a + 6, v[a + 6] + high, (v[a + 7] >>> 0) + low);
      storeSum(v, a - 2, high + moreHigh, low + moreLow);
    }
    for (let i = 0; i < 16; i += 2) storeSum(state, i, state[i] + v[i], (state[i + 1] >>> 0) + (v[i + 1] >>> 0));
  }
}
