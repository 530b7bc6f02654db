import { adaptSubclass } from "../../conversion/entries";
import { define } from "../../conversion/interfaces";
import { log } from "../../numbers/strict/logarithms";
import type { double, float, int, long } from "../../primitives";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { checkPositive } from "./random/bounded";
import { RandomGenerator } from "./random/RandomGenerator";

/** 0x5DEECE66D, in the two halves of 24 bits in which the seed is kept, so that every product fits a double. */
const multiplierHigh = 0x5de;
const multiplierLow = 0xece66d;
const half = 2 ** 24;

export interface Random extends RandomGenerator {}

/** Java's linear congruential generator: a seed gives the JVM's numbers. */
export class Random extends JavaObject {
  protected static override readonly "~name": string = "java.util.Random";
  protected static readonly "~serializable": boolean = true;

  static {
    RandomGenerator.mark(this);
  }

  #high = 0;
  #low = 0;
  /** Gaussians come in pairs. NaN if the second is used up. */
  #spareGaussian = NaN;

  constructor();
  constructor(seed: long);
  constructor(seed: long = BigInt(Math.floor(Math.random() * 2 ** 48))) {
    super();
    adaptSubclass(new.target);
    this.setSeed(seed);
  }

  /** A Random that draws from another generator. */
  static from(generator: RandomGenerator | null): Random {
    return generator instanceof Random ? generator : new BorrowedRandom(nonNull(generator));
  }

  setSeed(seed: long): void {
    this.#high = Number((seed >> 24n) & 0xffffffn) ^ multiplierHigh;
    this.#low = Number(seed & 0xffffffn) ^ multiplierLow;
    this.#spareGaussian = NaN;
  }

  /** Up to 32 random bits. Every other method draws from this one. */
  protected next(bits: int): int {
    const low = this.#low * multiplierLow + 0xb;
    const carry = Math.floor(low / half);
    this.#high = (Math.imul(this.#high, multiplierLow) + Math.imul(this.#low, multiplierHigh) + carry) & 0xffffff;
    this.#low = low - carry * half;
    return bits === 0 ? 0 : (((this.#high << 8) | (this.#low >> 16)) >>> (32 - bits)) | 0;
  }

  nextBytes(bytes: Int8Array | null): void {
    const target = nonNull(bytes);
    for (let i = 0, drawn = 0; i < target.length; i++) target[i] = drawn = i % 4 === 0 ? this.nextAnyInt() : drawn >> 8;
  }

  /** @javaName nextInt */
  nextAnyInt(): int {
    return this.next(32);
  }

  /** @javaName nextInt */
  nextIntBelow(bound: int): int {
    checkPositive(bound);
    // A power of two takes the high bits, which are the more random.
    if ((bound & (bound - 1)) === 0) return this.next(31) >> Math.clz32(bound);
    for (;;) {
      const drawn = this.next(31);
      const remainder = drawn % bound;
      if (drawn - remainder + bound <= 2 ** 31) return remainder;
    }
  }

  /** @javaName nextLong */
  nextAnyLong(): long {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  /** @javaName nextFloat */
  nextAnyFloat(): float {
    return this.next(24) / half;
  }

  /** @javaName nextDouble */
  nextAnyDouble(): double {
    return (this.next(26) * 0x8000000 + this.next(27)) / 0x20000000000000;
  }

  /** By the polar method. */
  nextGaussian(): double {
    const spare = this.#spareGaussian;
    this.#spareGaussian = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextAnyDouble() - 1, 2 * this.nextAnyDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * log(square)) / square);
      this.#spareGaussian = y * scale;
      return x * scale;
    }
  }
}

class BorrowedRandom extends Random {
  protected static override readonly "~name": string = "java.util.Random$RandomWrapper";

  constructor(private readonly source: RandomGenerator) {
    super(0n);
    for (const name of Object.getOwnPropertyNames(RandomGenerator.prototype) as (keyof RandomGenerator)[])
      if (name !== ("constructor" as string)) define(this, name, (source[name] as () => unknown).bind(source));
  }

  /** The constructor calls this before there is a source. */
  override setSeed(): void {
    if (this.source) throw new UnsupportedOperationException();
  }

  override nextGaussian(): double {
    throw new UnsupportedOperationException("nextGaussian is supported only for a Random with its own seed.");
  }
}
