import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { int, long } from "../../primitives";
import { UnsupportedOperationException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";
import { Random } from "../util/Random";
import { serviceOf } from "./providers";

const DRBG = "Hash_DRBG,SHA-256,128,reseed_only";
const SHA1PRNG = "SecureRandom";

/** How the JVM prints a source of each algorithm. */
const DESCRIPTIONS = /* @__PURE__ */ new Map([
  ["NATIVEPRNG", "NativePRNG"],
  ["NATIVEPRNGBLOCKING", "Blocking"],
  ["NATIVEPRNGNONBLOCKING", "NonBlocking"],
  ["SHA1PRNG", SHA1PRNG],
  ["DRBG", DRBG],
]);

/** Random numbers from the platform's `crypto`, whichever algorithm is named. No seed makes a sequence repeat. */
export class SecureRandom extends Random {
  protected static override readonly "~name": string = "java.security.SecureRandom";
  static {
    declareEntries(this, { setSeed: ["setSeedLong", "setSeedBytes"] });
  }

  private "~algorithm" = "NativePRNG";
  private "~description" = "NativePRNG";
  private "~hasDrawn" = false;

  constructor();
  constructor(seed: Int8Array | null);
  constructor(seed?: Int8Array | null) {
    super();
    adaptSubclass(new.target);
    if (seed === null) throw new NullPointerException();
  }

  static getInstance(algorithm: string | null): SecureRandom;
  static getInstance(algorithm: string | null, provider: string | null): SecureRandom;
  static getInstance(algorithm: string | null, provider?: string | null): SecureRandom {
    const random = new SecureRandom();
    random["~description"] = serviceOf("SecureRandom", algorithm, provider, (name) =>
      DESCRIPTIONS.get(name.toUpperCase()),
    );
    random["~algorithm"] = algorithm!;
    return random;
  }

  static getInstanceStrong(): SecureRandom {
    return SecureRandom.getInstance("NativePRNGBlocking");
  }

  static getSeed(size: int): Int8Array {
    return new SecureRandom().generateSeed(size);
  }

  /** @entry */
  override setSeed(seed: long): void;
  override setSeed(seed: Int8Array | null): void;
  override setSeed(seed: long | Int8Array | null): void {
    return typeof seed === "bigint" ? this.setSeedLong(seed) : this.setSeedBytes(seed);
  }

  /** @javaName setSeed */
  setSeedLong(_seed: long): void {
    this["~refuseToRepeat"]();
  }

  /** @javaName setSeed */
  setSeedBytes(seed: Int8Array | null): void {
    nonNull(seed);
    this["~refuseToRepeat"]();
  }

  private "~refuseToRepeat"(): void {
    if (this["~description"] !== SHA1PRNG || this["~hasDrawn"]) return;
    // On the JVM this fixes the sequence, by an algorithm that no specification gives.
    throw new UnsupportedOperationException("A SHA1PRNG cannot repeat the JVM's sequence. Use a seeded Random.");
  }

  reseed(): void {
    if (this["~description"] !== DRBG) throw new UnsupportedOperationException();
  }

  /** The name as it was given. */
  getAlgorithm(): string {
    return this["~algorithm"];
  }

  override toString(): string {
    return this["~description"];
  }

  override nextBytes(bytes: Int8Array | null): void {
    this["~hasDrawn"] = true;
    // The platform fills at most 64 KB at a time.
    for (let at = 0; at < nonNull(bytes).length; at += 0x10000)
      crypto.getRandomValues(bytes!.subarray(at, at + 0x10000) as Int8Array<ArrayBuffer>);
  }

  protected override next(bits: int): int {
    const bytes = new Int8Array((bits + 7) >> 3);
    this.nextBytes(bytes);
    return (bytes.reduce((all, value) => (all << 8) | (value & 0xff), 0) >>> (bytes.length * 8 - bits)) | 0;
  }

  generateSeed(size: int): Int8Array {
    if (size < 0) throw new IllegalArgumentException("numBytes cannot be negative");
    const seed = new Int8Array(size);
    new SecureRandom().nextBytes(seed);
    return seed;
  }
}
