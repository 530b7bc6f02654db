import type { double, float, int, long } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import {
  checkBounds,
  checkFinitePositive,
  checkPositive,
  doubleWithin,
  draws,
  floatWithin,
  intWithin,
  longWithin,
} from "./random/bounded";
import type { DoubleStream } from "./stream/DoubleStream";
import { doubleStreamOf, intStreamOf, longStreamOf } from "./stream/fromIterable";
import type { IntStream } from "./stream/IntStream";
import type { LongStream } from "./stream/LongStream";

/** 0x5DEECE66D, in the two halves of 24 bits in which the seed is kept, so that every product fits a double. */
const multiplierHigh = 0x5de;
const multiplierLow = 0xece66d;
const half = 2 ** 24;

/** Java's linear congruential generator: a seed gives the JVM's numbers. */
export class Random extends JavaObject {
  protected static override readonly "~name": string = "java.util.Random";
  protected static readonly "~serializable": boolean = true;

  #high = 0;
  #low = 0;
  /** Gaussians come in pairs. NaN if the second is used up. */
  #spareGaussian = NaN;

  constructor();
  constructor(seed: long);
  constructor(seed: long = BigInt(Math.floor(Math.random() * 2 ** 48))) {
    super();
    this.setSeed(seed);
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
    for (let i = 0, drawn = 0; i < target.length; i++) target[i] = drawn = i % 4 === 0 ? this.nextInt() : drawn >> 8;
  }

  nextInt(): int;
  nextInt(bound: int): int;
  nextInt(origin: int, bound: int): int;
  nextInt(first?: int, second?: int): int {
    if (first === undefined) return this.next(32);
    if (second === undefined) return this.#below(first);
    checkBounds(first, second);
    return intWithin(this, first, second);
  }

  #below(bound: int): int {
    checkPositive(bound);
    // A power of two takes the high bits, which are the more random.
    if ((bound & (bound - 1)) === 0) return this.next(31) >> Math.clz32(bound);
    for (;;) {
      const drawn = this.next(31);
      const remainder = drawn % bound;
      if (drawn - remainder + bound <= 2 ** 31) return remainder;
    }
  }

  nextLong(): long;
  nextLong(bound: long): long;
  nextLong(origin: long, bound: long): long;
  nextLong(first?: long, second?: long): long {
    if (first === undefined) return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
    if (second === undefined) checkPositive(first);
    else checkBounds(first, second);
    return second === undefined ? longWithin(this, 0n, first) : longWithin(this, first, second);
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): float;
  nextFloat(bound: float): float;
  nextFloat(origin: float, bound: float): float;
  nextFloat(first?: float, second?: float): float {
    if (first === undefined) return this.next(24) / half;
    if (second === undefined) checkFinitePositive(first);
    else checkBounds(0, Math.fround(second - first));
    return second === undefined ? floatWithin(this, 0, first) : floatWithin(this, first, second);
  }

  nextDouble(): double;
  nextDouble(bound: double): double;
  nextDouble(origin: double, bound: double): double;
  nextDouble(first?: double, second?: double): double {
    if (first === undefined) return (this.next(26) * 0x8000000 + this.next(27)) / 0x20000000000000;
    if (second === undefined) checkFinitePositive(first);
    else checkBounds(first, second);
    return second === undefined ? doubleWithin(this, 0, first) : doubleWithin(this, first, second);
  }

  /** By the polar method. */
  nextGaussian(): double {
    const spare = this.#spareGaussian;
    this.#spareGaussian = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.#spareGaussian = y * scale;
      return x * scale;
    }
  }

  ints(): IntStream;
  ints(size: long): IntStream;
  ints(origin: int, bound: int): IntStream;
  ints(size: long, origin: int, bound: int): IntStream;
  ints(...args: (number | bigint)[]): IntStream {
    return intStreamOf(
      draws(
        args,
        () => this.nextInt(),
        (origin, bound) => intWithin(this, origin, bound),
      ),
    );
  }

  longs(): LongStream;
  longs(size: long): LongStream;
  longs(origin: long, bound: long): LongStream;
  longs(size: long, origin: long, bound: long): LongStream;
  longs(...args: (number | bigint)[]): LongStream {
    return longStreamOf(
      draws(
        args,
        () => this.nextLong(),
        (origin, bound) => longWithin(this, origin, bound),
      ),
    );
  }

  doubles(): DoubleStream;
  doubles(size: long): DoubleStream;
  doubles(origin: double, bound: double): DoubleStream;
  doubles(size: long, origin: double, bound: double): DoubleStream;
  doubles(...args: (number | bigint)[]): DoubleStream {
    return doubleStreamOf(
      draws(
        args,
        () => this.nextDouble(),
        (origin, bound) => doubleWithin(this, origin, bound),
      ),
    );
  }

  isDeprecated(): boolean {
    return false;
  }
}
