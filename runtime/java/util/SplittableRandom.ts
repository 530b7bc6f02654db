// SplitMix64, from Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators".
import { highInt } from "../../numbers/narrowing";
import type { int, long } from "../../primitives";
import { Long } from "../lang/Long";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { RandomGenerator, SplittableGenerator } from "./random/RandomGenerator";
import { draws } from "./random/streams";
import { Stream } from "./stream/Stream";

const GOLDEN_GAMMA = 0x9e3779b97f4a7c15n;

/** Not `BigInt.asUintN`: where two of its results meet in a conditional, Node 20's optimiser ends the process. */
const unsigned = (value: bigint): bigint => value & 0xffffffffffffffffn;
const scramble = (value: bigint, shift: bigint, factor: bigint): bigint =>
  unsigned((value ^ (value >> shift)) * factor);

/** An odd step whose bits change often enough. */
function gammaOf(value: bigint): bigint {
  const mixed = scramble(scramble(value, 33n, 0xff51afd7ed558ccdn), 33n, 0xc4ceb9fe1a85ec53n);
  const gamma = (mixed ^ (mixed >> 33n)) | 1n;
  return Long.bitCount(BigInt.asIntN(64, gamma ^ (gamma >> 1n))) < 24 ? gamma ^ 0xaaaaaaaaaaaaaaaan : gamma;
}

const randomHalf = (): bigint => BigInt(Math.floor(Math.random() * 2 ** 32));

export interface SplittableRandom extends RandomGenerator {}

/** A generator that can be split into independent ones. A seed gives the JVM's numbers. */
export class SplittableRandom extends JavaObject implements SplittableGenerator {
  protected static override readonly "~name": string = "java.util.SplittableRandom";
  static {
    SplittableGenerator.mark(this);
  }

  #seed: bigint;
  #gamma = GOLDEN_GAMMA;

  constructor();
  constructor(seed: long);
  constructor(seed: long = (randomHalf() << 32n) | randomHalf()) {
    super();
    this.#seed = unsigned(seed);
  }

  /** @javaName nextInt */
  nextAnyInt(): int {
    return highInt(scramble(scramble(this.#advance(), 33n, 0x62a9d9ed799705f5n), 28n, 0xcb24d0a5c88c35b3n));
  }

  /** @javaName nextLong */
  nextAnyLong(): long {
    const mixed = scramble(scramble(this.#advance(), 30n, 0xbf58476d1ce4e5b9n), 27n, 0x94d049bb133111ebn);
    return BigInt.asIntN(64, mixed ^ (mixed >> 31n));
  }

  /** A new generator, seeded from this one or from `source`. */
  split(): SplittableRandom;
  split(source: SplittableGenerator | null): SplittableRandom;
  split(source?: SplittableGenerator | null): SplittableRandom {
    const result = new SplittableRandom((source === undefined ? this : nonNull(source)).nextAnyLong());
    result.#gamma = gammaOf(source ? unsigned(source.nextAnyLong()) : this.#advance());
    return result;
  }

  splits(): Stream<SplittableGenerator>;
  splits(size: long): Stream<SplittableGenerator>;
  splits(source: SplittableGenerator | null): Stream<SplittableGenerator>;
  splits(size: long, source: SplittableGenerator | null): Stream<SplittableGenerator>;
  splits(...args: (long | SplittableGenerator | null)[]): Stream<SplittableGenerator> {
    const [size, source = this] = (typeof args[0] === "bigint" ? args : [Long.MAX_VALUE, ...args]) as [
      long,
      SplittableGenerator?,
    ];
    const stream = new Stream<SplittableGenerator>(draws(size, () => this.split(source)));
    nonNull(source);
    return stream;
  }

  #advance(): bigint {
    return (this.#seed = unsigned(this.#seed + this.#gamma));
  }
}
