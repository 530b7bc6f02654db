// RFC 1319. The state has a byte in each int: the 48 of the digest's buffer, then the 16 of the checksum.
import type { int } from "../../../primitives";
import { BlockHash } from "./BlockHash";

const CHECKSUM = 48;

/** By Machin's formula. The shuffle uses the first 722. */
function digitsOfPi(): number[] {
  const arctangentOfInverse = (x: bigint): bigint => {
    let sum = 0n;
    for (let power = 10n ** 760n / x, n = 1n; power !== 0n; power /= -x * x, n += 2n) sum += power / n;
    return sum;
  };
  return Array.from(`${16n * arctangentOfInverse(5n) - 4n * arctangentOfInverse(239n)}`, Number);
}

/** The bytes, shuffled by unbiased draws from the digits of pi. */
function substitution(): Uint8Array {
  const digits = digitsOfPi();
  const draw = (bound: number): number => {
    let [value, range] = [0, 1];
    for (; range < bound; range *= 10) value = value * 10 + digits.shift()!;
    return value < range - (range % bound) ? value % bound : draw(bound);
  };
  const table = Uint8Array.from({ length: 256 }, (_, index) => index);
  for (let last = 1; last < 256; last++) {
    const other = draw(last + 1);
    [table[other], table[last]] = [table[last], table[other]];
  }
  return table;
}

let substitutes: Uint8Array | undefined;

export class Md2 extends BlockHash {
  protected readonly isLittle = false;

  constructor() {
    super(new Int32Array(64), 16, 16);
  }

  protected compress(bytes: Int8Array, at: int): void {
    const { state } = this;
    const table = (substitutes ??= substitution());
    for (let i = 0, last = state[CHECKSUM + 15]; i < 16; i++) {
      state[16 + i] = bytes[at + i] & 0xff;
      state[32 + i] = state[16 + i] ^ state[i];
      last = state[CHECKSUM + i] ^= table[state[16 + i] ^ last];
    }
    for (let round = 0, carry = 0; round < 18; carry = (carry + round++) & 0xff) {
      for (let i = 0; i < CHECKSUM; i++) carry = state[i] ^= table[carry];
    }
  }

  protected padding(): Int8Array {
    const count = 16 - (this.byteCount % 16);
    return new Int8Array(count).fill(count);
  }

  override finish(): Int8Array {
    const padding = this.padding();
    this.update(padding, 0, padding.length);
    this.compress(Int8Array.from(this.state.subarray(CHECKSUM)), 0);
    const hash = Int8Array.from(this.state.subarray(0, 16));
    this.reset();
    return hash;
  }
}
