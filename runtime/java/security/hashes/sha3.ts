// FIPS 202. A lane is two ints, the low one first, and lane (x, y) is number x + 5y.
import type { int } from "../../../primitives";
import { loadInt } from "../../io/bigEndian";
import { BlockHash } from "./BlockHash";

/** Section 3.2.2: how far each lane turns. */
function laneTurns(): Int32Array {
  const turns = new Int32Array(25);
  for (let t = 0, x = 1, y = 0; t < 24; t++, [x, y] = [y, (2 * x + 3 * y) % 5])
    turns[x + 5 * y] = (((t + 1) * (t + 2)) / 2) % 64;
  return turns;
}

/** Section 3.2.5: bits from a shift register. */
function roundConstants(): Int32Array {
  const constants = new Int32Array(48);
  for (let i = 0, register = 1; i < 24 * 7; i++, register = (register << 1) ^ (register & 0x80 ? 0x171 : 0)) {
    const bit = (1 << (i % 7)) - 1;
    constants[2 * Math.floor(i / 7) + (bit >> 5)] |= (register & 1) << bit;
  }
  return constants;
}

const turns = /* @__PURE__ */ laneTurns();
const constants = /* @__PURE__ */ roundConstants();
const columns = /* @__PURE__ */ new Int32Array(10);
const moved = /* @__PURE__ */ new Int32Array(50);

function round(state: Int32Array): void {
  for (let i = 0; i < 10; i++) columns[i] = state[i] ^ state[i + 10] ^ state[i + 20] ^ state[i + 30] ^ state[i + 40];
  for (let x = 0; x < 5; x++) {
    const left = 2 * ((x + 4) % 5),
      right = 2 * ((x + 1) % 5);
    const lowParity = columns[left] ^ ((columns[right] << 1) | (columns[right + 1] >>> 31));
    const highParity = columns[left + 1] ^ ((columns[right + 1] << 1) | (columns[right] >>> 31));
    for (let y = 0; y < 5; y++) {
      const lane = x + 5 * y,
        distance = turns[lane],
        to = 2 * (y + 5 * ((2 * x + 3 * y) % 5));
      const low = state[2 * lane] ^ lowParity,
        high = state[2 * lane + 1] ^ highParity;
      // Shifts count modulo 32, so a turn of 32 or more only swaps the halves.
      moved[to + (distance >> 5)] = (low << distance) | ((high >>> 1) >>> ~distance);
      moved[to + 1 - (distance >> 5)] = (high << distance) | ((low >>> 1) >>> ~distance);
    }
  }
  for (let row = 0; row < 50; row += 10) {
    for (let i = 0; i < 10; i++)
      state[row + i] = moved[row + i] ^ (~moved[row + ((i + 2) % 10)] & moved[row + ((i + 4) % 10)]);
  }
}

export class Sha3 extends BlockHash {
  protected readonly isLittle = true;

  constructor(bits: 224 | 256 | 384 | 512) {
    super(new Int32Array(50), 200 - bits / 4, bits / 8);
  }

  protected padding(): Int8Array {
    const padding = new Int8Array(this.blockSize - (this.byteCount % this.blockSize));
    padding[0] = 0x06;
    padding[padding.length - 1] |= 0x80;
    return padding;
  }

  protected compress(bytes: Int8Array, at: int): void {
    const { state } = this;
    for (let i = 0; i < this.blockSize / 4; i++) state[i] ^= loadInt(bytes, at + 4 * i, true);
    for (let i = 0; i < 48; i += 2) {
      round(state);
      state[0] ^= constants[i];
      state[1] ^= constants[i + 1];
    }
  }
}
