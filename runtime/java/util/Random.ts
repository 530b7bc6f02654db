import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { double, float, int, long } from "../../primitives";
import { Long } from "../lang/Long";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import {
  checkBounds,
  checkFinitePositive,
  checkPositive,
  doubleWithin,
  floatWithin,
  intWithin,
  longWithin,
} from "./random/bounded";
import { draws, drawsWithin } from "./random/streams";
import { DoubleStream } from "./stream/DoubleStream";
import { IntStream } from "./stream/IntStream";
import { LongStream } from "./stream/LongStream";

/** 0x5DEECE66D, in the two halves of 24 bits in which the seed is kept, so that every product fits a double. */
const multiplierHigh = 0x5de;
const multiplierLow = 0xece66d;
const half = 2 ** 24;

type StreamArguments<T> = [] | [size: long] | [origin: T, bound: T] | [size: long, origin: T, bound: T];

/** Java's linear congruential generator: a seed gives the JVM's numbers. */
export class Random extends JavaObject {
  protected static override readonly "~name": string = "java.util.Random";
  protected static readonly "~serializable": boolean = true;

  static {
    declareEntries(this, {
      nextInt: ["nextAnyInt", "nextIntBelow", "nextIntBetween"],
      nextLong: ["nextAnyLong", "nextLongBelow", "nextLongBetween"],
      nextFloat: ["nextAnyFloat", "nextFloatBelow", "nextFloatBetween"],
      nextDouble: ["nextAnyDouble", "nextDoubleBelow", "nextDoubleBetween"],
      ints: ["endlessInts", "sizedInts", "endlessIntsBetween", "sizedIntsBetween"],
      longs: ["endlessLongs", "sizedLongs", "endlessLongsBetween", "sizedLongsBetween"],
      doubles: ["endlessDoubles", "sizedDoubles", "endlessDoublesBetween", "sizedDoublesBetween"],
    });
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

  /** @entry */
  nextInt(): int;
  nextInt(bound: int): int;
  nextInt(origin: int, bound: int): int;
  nextInt(first?: int, second?: int): int {
    if (first === undefined) return this.nextAnyInt();
    return second === undefined ? this.nextIntBelow(first) : this.nextIntBetween(first, second);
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

  /** @javaName nextInt */
  nextIntBetween(origin: int, bound: int): int {
    checkBounds(origin, bound);
    return intWithin(this, origin, bound);
  }

  /** @entry */
  nextLong(): long;
  nextLong(bound: long): long;
  nextLong(origin: long, bound: long): long;
  nextLong(first?: long, second?: long): long {
    if (first === undefined) return this.nextAnyLong();
    return second === undefined ? this.nextLongBelow(first) : this.nextLongBetween(first, second);
  }

  /** @javaName nextLong */
  nextAnyLong(): long {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  /** @javaName nextLong */
  nextLongBelow(bound: long): long {
    checkPositive(bound);
    return longWithin(this, 0n, bound);
  }

  /** @javaName nextLong */
  nextLongBetween(origin: long, bound: long): long {
    checkBounds(origin, bound);
    return longWithin(this, origin, bound);
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  /** @entry */
  nextFloat(): float;
  nextFloat(bound: float): float;
  nextFloat(origin: float, bound: float): float;
  nextFloat(first?: float, second?: float): float {
    if (first === undefined) return this.nextAnyFloat();
    return second === undefined ? this.nextFloatBelow(first) : this.nextFloatBetween(first, second);
  }

  /** @javaName nextFloat */
  nextAnyFloat(): float {
    return this.next(24) / half;
  }

  /** @javaName nextFloat */
  nextFloatBelow(bound: float): float {
    checkFinitePositive(bound);
    return floatWithin(this, 0, bound);
  }

  /** @javaName nextFloat */
  nextFloatBetween(origin: float, bound: float): float {
    checkBounds(0, Math.fround(bound - origin));
    return floatWithin(this, origin, bound);
  }

  /** @entry */
  nextDouble(): double;
  nextDouble(bound: double): double;
  nextDouble(origin: double, bound: double): double;
  nextDouble(first?: double, second?: double): double {
    if (first === undefined) return this.nextAnyDouble();
    return second === undefined ? this.nextDoubleBelow(first) : this.nextDoubleBetween(first, second);
  }

  /** @javaName nextDouble */
  nextAnyDouble(): double {
    return (this.next(26) * 0x8000000 + this.next(27)) / 0x20000000000000;
  }

  /** @javaName nextDouble */
  nextDoubleBelow(bound: double): double {
    checkFinitePositive(bound);
    return doubleWithin(this, 0, bound);
  }

  /** @javaName nextDouble */
  nextDoubleBetween(origin: double, bound: double): double {
    checkBounds(origin, bound);
    return doubleWithin(this, origin, bound);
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
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.#spareGaussian = y * scale;
      return x * scale;
    }
  }

  /** @entry */
  ints(): IntStream;
  ints(size: long): IntStream;
  ints(origin: int, bound: int): IntStream;
  ints(size: long, origin: int, bound: int): IntStream;
  ints(...args: StreamArguments<int>): IntStream {
    if (args.length === 0) return this.endlessInts();
    if (args.length === 1) return this.sizedInts(...args);
    return args.length === 2 ? this.endlessIntsBetween(...args) : this.sizedIntsBetween(...args);
  }

  /** @javaName ints */
  endlessInts(): IntStream {
    return new IntStream(draws(Long.MAX_VALUE, () => this.nextAnyInt()));
  }

  /** @javaName ints */
  sizedInts(size: long): IntStream {
    return new IntStream(draws(size, () => this.nextAnyInt()));
  }

  /** @javaName ints */
  endlessIntsBetween(origin: int, bound: int): IntStream {
    return new IntStream(drawsWithin(this, Long.MAX_VALUE, intWithin, origin, bound));
  }

  /** @javaName ints */
  sizedIntsBetween(size: long, origin: int, bound: int): IntStream {
    return new IntStream(drawsWithin(this, size, intWithin, origin, bound));
  }

  /** @entry */
  longs(): LongStream;
  longs(size: long): LongStream;
  longs(origin: long, bound: long): LongStream;
  longs(size: long, origin: long, bound: long): LongStream;
  longs(...args: StreamArguments<long>): LongStream {
    if (args.length === 0) return this.endlessLongs();
    if (args.length === 1) return this.sizedLongs(...args);
    return args.length === 2 ? this.endlessLongsBetween(...args) : this.sizedLongsBetween(...args);
  }

  /** @javaName longs */
  endlessLongs(): LongStream {
    return new LongStream(draws(Long.MAX_VALUE, () => this.nextAnyLong()));
  }

  /** @javaName longs */
  sizedLongs(size: long): LongStream {
    return new LongStream(draws(size, () => this.nextAnyLong()));
  }

  /** @javaName longs */
  endlessLongsBetween(origin: long, bound: long): LongStream {
    return new LongStream(drawsWithin(this, Long.MAX_VALUE, longWithin, origin, bound));
  }

  /** @javaName longs */
  sizedLongsBetween(size: long, origin: long, bound: long): LongStream {
    return new LongStream(drawsWithin(this, size, longWithin, origin, bound));
  }

  /** @entry */
  doubles(): DoubleStream;
  doubles(size: long): DoubleStream;
  doubles(origin: double, bound: double): DoubleStream;
  doubles(size: long, origin: double, bound: double): DoubleStream;
  doubles(...args: StreamArguments<double>): DoubleStream {
    if (args.length === 0) return this.endlessDoubles();
    if (args.length === 1) return this.sizedDoubles(...args);
    return args.length === 2 ? this.endlessDoublesBetween(...args) : this.sizedDoublesBetween(...args);
  }

  /** @javaName doubles */
  endlessDoubles(): DoubleStream {
    return new DoubleStream(draws(Long.MAX_VALUE, () => this.nextAnyDouble()));
  }

  /** @javaName doubles */
  sizedDoubles(size: long): DoubleStream {
    return new DoubleStream(draws(size, () => this.nextAnyDouble()));
  }

  /** @javaName doubles */
  endlessDoublesBetween(origin: double, bound: double): DoubleStream {
    return new DoubleStream(drawsWithin(this, Long.MAX_VALUE, doubleWithin, origin, bound));
  }

  /** @javaName doubles */
  sizedDoublesBetween(size: long, origin: double, bound: double): DoubleStream {
    return new DoubleStream(drawsWithin(this, size, doubleWithin, origin, bound));
  }

  isDeprecated(): boolean {
    return false;
  }
}
