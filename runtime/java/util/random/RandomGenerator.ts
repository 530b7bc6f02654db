import { declareEntries } from "../../../conversion/entries";
import { JavaInterface } from "../../../conversion/interfaces";
import { highInt } from "../../../numbers/narrowing";
import type { double, float, int, long } from "../../../primitives";
import { AbstractMethodError } from "../../lang/errors";
import { Long } from "../../lang/Long";
import { nonNull } from "../../lang/nonNull";
import { DoubleStream } from "../stream/DoubleStream";
import { IntStream } from "../stream/IntStream";
import { LongStream } from "../stream/LongStream";
import type { Stream } from "../stream/Stream";
import {
  checkBounds,
  checkFinitePositive,
  checkPositive,
  doubleWithin,
  floatWithin,
  intWithin,
  longWithin,
} from "./bounded";
import { draws, drawsWithin } from "./streams";

type StreamArguments<T> = [] | [size: long] | [origin: T, bound: T] | [size: long, origin: T, bound: T];

/** A source of random numbers. All of them follow from `nextLong()`, unless a class has a way of its own. */
export abstract class RandomGenerator extends JavaInterface {
  protected static override readonly "~name": string = "java.util.random.RandomGenerator";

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

  static get SplittableGenerator(): typeof SplittableGenerator {
    return SplittableGenerator;
  }

  nextBoolean(): boolean {
    return this.nextAnyInt() < 0;
  }

  nextBytes(bytes: Int8Array | null): void {
    const target = nonNull(bytes);
    for (let i = 0, drawn = 0n; i < target.length; i++) {
      drawn = i % 8 === 0 ? this.nextAnyLong() : drawn >> 8n;
      target[i] = Number(drawn & 0xffn);
    }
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
    return highInt(this.nextAnyLong());
  }

  /** @javaName nextInt */
  nextIntBelow(bound: int): int {
    checkPositive(bound);
    return intWithin(this, 0, bound);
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
    throw new AbstractMethodError(`${this.getClass().getName()}.nextLong()`);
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
    return (this.nextAnyInt() >>> 8) / 0x1000000;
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
    return Number((this.nextAnyLong() >> 11n) & 0x1fffffffffffffn) / 0x20000000000000;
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

/** A generator that makes further, independent ones. */
export abstract class SplittableGenerator extends RandomGenerator {
  protected static override readonly "~name": string = "java.util.random.RandomGenerator$SplittableGenerator";

  abstract split(): SplittableGenerator;
  abstract split(source: SplittableGenerator | null): SplittableGenerator;
  abstract splits(): Stream<SplittableGenerator>;
  abstract splits(size: long): Stream<SplittableGenerator>;
  abstract splits(source: SplittableGenerator | null): Stream<SplittableGenerator>;
  abstract splits(size: long, source: SplittableGenerator | null): Stream<SplittableGenerator>;
}

type Splittable = SplittableGenerator;

export declare namespace RandomGenerator {
  type SplittableGenerator = Splittable;
}
