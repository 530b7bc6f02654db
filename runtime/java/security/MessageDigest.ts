import { declareEntries } from "../../conversion/entries";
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
  static {
    declareEntries(this, {
      update: ["updateOne", "updateAll", "updateRange", "updateBuffer"],
      digest: ["finishDigest", "digestOf", "digestInto"],
    });
  }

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

  /** @entry */
  update(value: byte): void;
  update(bytes: Int8Array | null): void;
  update(bytes: Int8Array | null, offset: int, count: int): void;
  update(buffer: ByteBuffer | null): void;
  update(source: byte | Int8Array | ByteBuffer | null, offset?: int, count: int = 0): void {
    if (typeof source === "number") return this.updateOne(source);
    if (offset !== undefined) return this.updateRange(source as Int8Array | null, offset, count);
    return source instanceof Int8Array ? this.updateAll(source) : this.updateBuffer(source);
  }

  /** @javaName update */
  updateOne(value: byte): void {
    this.engineUpdateOne(value);
    this["~isInProgress"] = true;
  }

  /** @javaName update */
  updateAll(bytes: Int8Array | null): void {
    this.engineUpdateRange(bytes!, 0, nonNull(bytes).length);
    this["~isInProgress"] = true;
  }

  /** @javaName update */
  updateRange(bytes: Int8Array | null, offset: int, count: int): void {
    if (!bytes) throw new IllegalArgumentException("No input buffer given");
    if (offset + count > bytes.length) throw new IllegalArgumentException("Input buffer too short");
    this.engineUpdateRange(bytes, offset, count);
    this["~isInProgress"] = true;
  }

  /** @javaName update */
  updateBuffer(buffer: ByteBuffer | null): void {
    this.engineUpdateBuffer(nonNull(buffer));
    this["~isInProgress"] = true;
  }

  /**
   * Finishes, after taking any last bytes, and starts afresh. With three arguments it stores the hash.
   * @entry
   */
  digest(): Int8Array;
  digest(lastBytes: Int8Array | null): Int8Array;
  digest(target: Int8Array | null, offset: int, count: int): int;
  digest(bytes?: Int8Array | null, offset?: int, count?: int): Int8Array | int {
    if (bytes === undefined) return this.finishDigest();
    return offset === undefined ? this.digestOf(bytes) : this.digestInto(bytes, offset, count!);
  }

  /** @javaName digest */
  finishDigest(): Int8Array {
    const hash = this.engineFinishDigest();
    this["~isInProgress"] = false;
    return hash;
  }

  /** @javaName digest */
  digestOf(lastBytes: Int8Array | null): Int8Array {
    this.updateAll(lastBytes);
    return this.finishDigest();
  }

  /** @javaName digest */
  digestInto(target: Int8Array | null, offset: int, count: int): int {
    if (!target) throw new IllegalArgumentException("No output buffer given");
    if (offset + count > target.length)
      throw new IllegalArgumentException("Output buffer too small for specified offset and length");
    const size = this.engineDigestInto(target, offset, count);
    this["~isInProgress"] = false;
    return size;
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
    return this.engineGetDigestLength() || (isCloneable ? (this.clone() as MessageDigest).finishDigest().length : 0);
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

  protected override engineUpdateOne(value: byte): void {
    single[0] = value;
    this.hash.update(single, 0, 1);
  }

  protected override engineUpdateRange(bytes: Int8Array, offset: int, count: int): void {
    if (count !== 0 && (offset < 0 || count < 0)) throw new ArrayIndexOutOfBoundsException();
    this.hash.update(bytes, offset, count);
  }

  protected override engineFinishDigest(): Int8Array {
    return this.hash.finish();
  }

  protected override engineDigestInto(target: Int8Array, offset: int, count: int): int {
    const { size } = this.hash;
    if (count < size) throw new DigestException(`Length must be at least ${size} for ${this.standardName}digests`);
    if (offset < 0) throw new DigestException("Buffer too short to store digest");
    return super.engineDigestInto(target, offset, count);
  }

  protected engineReset(): void {
    this.hash.reset();
  }

  override clone(): Reference {
    return Object.assign(super.clone(), { hash: this.hash.copy() });
  }
}
