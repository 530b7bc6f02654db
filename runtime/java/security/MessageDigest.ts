import type { byte, int, Reference } from "../../primitives";
import { ArrayIndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { IllegalArgumentException } from "../lang/Throwable";
import type { ByteBuffer } from "../nio/ByteBuffer";
import { DigestException } from "./exceptions";
import type { BlockHash } from "./hashes/BlockHash";
import { hashNamed } from "./hashes/byName";
import { MessageDigestSpi } from "./MessageDigestSpi";
import { serviceOf } from "./providers";

/** A hash function. `getInstance` has MD5, SHA-1, SHA-2 and SHA-3. */
export abstract class MessageDigest extends MessageDigestSpi {
  protected static override readonly "~name": string = "java.security.MessageDigest";

  // No `#private` fields, which a clone would lack.
  private readonly "~algorithm": string;
  private "~isInProgress" = false;

  protected constructor(algorithm: string | null) {
    super();
    this["~algorithm"] = algorithm!;
  }

  static getInstance(algorithm: string | null): MessageDigest;
  static getInstance(algorithm: string | null, provider: string | null): MessageDigest;
  static getInstance(algorithm: string | null, provider?: string | null): MessageDigest {
    return new BuiltInDigest(algorithm!, ...serviceOf("MessageDigest", algorithm, provider, hashNamed));
  }

  /** Looks at every byte, wherever the first difference is. */
  static isEqual(first: Int8Array | null, second: Int8Array | null): boolean {
    if (!first || !second) return first === second;
    return (
      first.reduce((bits, value, i) => bits | (value ^ second[i % second.length]), first.length ^ second.length) === 0
    );
  }

  update(value: byte): void;
  update(bytes: Int8Array | null): void;
  update(bytes: Int8Array | null, offset: int, count: int): void;
  update(buffer: ByteBuffer | null): void;
  update(source: byte | Int8Array | ByteBuffer | null, offset?: int, count: int = 0): void {
    if (offset !== undefined) {
      if (!(source instanceof Int8Array)) throw new IllegalArgumentException("No input buffer given");
      if (offset + count > source.length) throw new IllegalArgumentException("Input buffer too short");
      this.engineUpdate(source, offset, count);
    } else if (source instanceof Int8Array) this.engineUpdate(source, 0, source.length);
    else this.engineUpdate(nonNull(source) as ByteBuffer);
    this["~isInProgress"] = true;
  }

  /** Finishes, after taking any last bytes, and starts afresh. With three arguments it stores the hash. */
  digest(): Int8Array;
  digest(lastBytes: Int8Array | null): Int8Array;
  digest(target: Int8Array | null, offset: int, count: int): int;
  digest(bytes?: Int8Array | null, offset?: int, count: int = 0): Int8Array | int {
    if (offset === undefined && bytes !== undefined) {
      this.update(bytes);
      return this.digest();
    }
    if (bytes === null) throw new IllegalArgumentException("No output buffer given");
    if (bytes && offset! + count > bytes.length)
      throw new IllegalArgumentException("Output buffer too small for specified offset and length");
    const result = bytes ? this.engineDigest(bytes, offset!, count) : this.engineDigest();
    this["~isInProgress"] = false;
    return result;
  }

  reset(): void {
    this.engineReset();
    this["~isInProgress"] = false;
  }

  /** The name as it was given. */
  getAlgorithm(): string {
    return this["~algorithm"];
  }

  getDigestLength(): int {
    const isCloneable = "~cloneable" in this.constructor;
    return this.engineGetDigestLength() || (isCloneable ? (this.clone() as MessageDigest).digest().length : 0);
  }

  override toString(): string {
    const provider = this instanceof BuiltInDigest ? "SUN" : "(no provider)";
    const state = this["~isInProgress"] ? "in progress" : "initialized";
    return `${this["~algorithm"]} Message Digest from ${provider}, <${state}>\n`;
  }
}

const single = /* @__PURE__ */ new Int8Array(1);

class BuiltInDigest extends MessageDigest {
  protected static override readonly "~name": string = "java.security.MessageDigest$Delegate$CloneableDelegate";
  protected static readonly "~cloneable": boolean = true;

  constructor(
    algorithm: string,
    private readonly standardName: string,
    private readonly hash: BlockHash,
  ) {
    super(algorithm);
  }

  protected override engineGetDigestLength(): int {
    return this.hash.size;
  }

  protected override engineUpdate(source: byte | Int8Array | ByteBuffer, offset: int = 0, count: int = 1): void {
    if (typeof source === "number") single[0] = source;
    else if (!(source instanceof Int8Array)) return super.engineUpdate(source);
    if (count !== 0 && (offset < 0 || count < 0)) throw new ArrayIndexOutOfBoundsException();
    this.hash.update(typeof source === "number" ? single : source, offset, count);
  }

  protected override engineDigest(): Int8Array;
  protected override engineDigest(target: Int8Array, offset: int, count: int): int;
  protected override engineDigest(target?: Int8Array, offset: int = 0, count: int = 0): Int8Array | int {
    if (!target) return this.hash.finish();
    const { size } = this.hash;
    if (count < size) throw new DigestException(`Length must be at least ${size} for ${this.standardName}digests`);
    if (offset < 0) throw new DigestException("Buffer too short to store digest");
    return super.engineDigest(target, offset, count);
  }

  protected engineReset(): void {
    this.hash.reset();
  }

  override clone(): Reference {
    return Object.assign(super.clone(), { hash: this.hash.copy() });
  }
}
