import type { byte, int, Reference } from "../../primitives";
import { required } from "../io/bounds";
import { ArrayIndexOutOfBoundsException } from "../lang/exceptions";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException } from "../lang/Throwable";
import type { ByteBuffer } from "../nio/ByteBuffer";
import { DigestException, NoSuchAlgorithmException } from "./exceptions";
import type { BlockHash } from "./hashes/BlockHash";
import { hashNamed } from "./hashes/byName";

const single = /* @__PURE__ */ new Int8Array(1);

/** A hash function: MD5, SHA-1, SHA-2 or SHA-3. */
export class MessageDigest extends JavaObject {
  protected static override readonly "~name": string = "java.security.MessageDigest";
  protected static readonly "~cloneable": boolean = true;

  private isInProgress = false;

  private constructor(
    private readonly algorithm: string,
    private readonly standardName: string,
    private readonly hash: BlockHash,
  ) {
    super();
  }

  static getInstance(algorithm: string | null): MessageDigest {
    const found = hashNamed(required(algorithm, "null algorithm name"));
    if (!found) throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
    return new MessageDigest(algorithm!, ...found);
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
    if (typeof source === "number") {
      single[0] = source;
      this.hash.update(single, 0, 1);
    } else if (offset !== undefined) {
      if (!(source instanceof Int8Array)) throw new IllegalArgumentException("No input buffer given");
      if (offset + count > source.length) throw new IllegalArgumentException("Input buffer too short");
      if (count !== 0 && (offset < 0 || count < 0)) throw new ArrayIndexOutOfBoundsException();
      this.hash.update(source, offset, count);
    } else if (source instanceof Int8Array) {
      this.hash.update(source, 0, source.length);
    } else {
      this.hash.update(...nonNull(source)["~bytes"](), source!.remaining());
      source!.position(source!.limit());
    }
    this.isInProgress = true;
  }

  /** Finishes, after taking any last bytes, and starts afresh. With three arguments it stores the hash. */
  digest(): Int8Array;
  digest(lastBytes: Int8Array | null): Int8Array;
  digest(target: Int8Array | null, offset: int, count: int): int;
  digest(bytes?: Int8Array | null, offset?: int, count?: int): Int8Array | int {
    if (offset !== undefined) return this.digestInto(bytes!, offset, count!);
    if (bytes !== undefined) this.update(bytes);
    this.isInProgress = false;
    return this.hash.finish();
  }

  private digestInto(target: Int8Array | null, offset: int, count: int): int {
    const { size } = this.hash;
    if (!target) throw new IllegalArgumentException("No output buffer given");
    if (offset + count > target.length)
      throw new IllegalArgumentException("Output buffer too small for specified offset and length");
    if (count < size) throw new DigestException(`Length must be at least ${size} for ${this.standardName}digests`);
    if (offset < 0) throw new DigestException("Buffer too short to store digest");
    target.set(this.digest(), offset);
    return size;
  }

  reset(): void {
    this.hash.reset();
    this.isInProgress = false;
  }

  /** The name as it was given. */
  getAlgorithm(): string {
    return this.algorithm;
  }

  getDigestLength(): int {
    return this.hash.size;
  }

  override clone(): Reference {
    return Object.assign(super.clone(), { hash: this.hash.copy() });
  }

  override toString(): string {
    return `${this.algorithm} Message Digest from SUN, <${this.isInProgress ? "in progress" : "initialized"}>\n`;
  }
}
