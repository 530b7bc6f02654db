import type { int, long } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException, NullPointerException } from "../lang/Throwable";
import { Random } from "../util/Random";

/** Random numbers from the platform's `crypto`. A seed adds nothing, so no sequence can be repeated. */
export class SecureRandom extends Random {
  protected static override readonly "~name": string = "java.security.SecureRandom";

  constructor();
  constructor(seed: Int8Array | null);
  constructor(seed?: Int8Array | null) {
    super();
    if (seed === null) throw new NullPointerException();
  }

  static getInstanceStrong(): SecureRandom {
    return new SecureRandom();
  }

  static getSeed(size: int): Int8Array {
    return new SecureRandom().generateSeed(size);
  }

  override setSeed(seed: long): void;
  override setSeed(seed: Int8Array | null): void;
  override setSeed(seed: long | Int8Array | null): void {
    nonNull(seed);
  }

  override nextBytes(bytes: Int8Array | null): void {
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
    SecureRandom.prototype.nextBytes.call(this, seed);
    return seed;
  }
}
