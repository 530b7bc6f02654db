import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { byte, int, Reference } from "../../primitives";
import { arraycopy } from "../lang/arraycopy";
import { AbstractMethodError } from "../lang/errors";
import { CloneNotSupportedException } from "../lang/exceptions";
import { JavaObject } from "../lang/Object";
import type { ByteBuffer } from "../nio/ByteBuffer";
import { DigestException } from "./exceptions";

const COPY_SIZE = 4096;

/** What a hash function has to supply. */
export abstract class MessageDigestSpi extends JavaObject {
  protected static override readonly "~name": string = "java.security.MessageDigestSpi";
  static {
    declareEntries(this, {
      engineUpdate: ["engineUpdateOne", "engineUpdateRange", "engineUpdateBuffer"],
      engineDigest: ["engineFinishDigest", "engineDigestInto"],
    });
  }

  constructor() {
    super();
    adaptSubclass(new.target);
  }

  protected engineGetDigestLength(): int {
    return 0;
  }

  /** @entry */
  protected engineUpdate(value: byte): void;
  protected engineUpdate(bytes: Int8Array, offset: int, count: int): void;
  protected engineUpdate(buffer: ByteBuffer): void;
  protected engineUpdate(source: byte | Int8Array | ByteBuffer, offset?: int, count?: int): void {
    if (typeof source === "number") return this.engineUpdateOne(source);
    return offset === undefined
      ? this.engineUpdateBuffer(source as ByteBuffer)
      : this.engineUpdateRange(source as Int8Array, offset, count!);
  }

  /** @javaName engineUpdate */
  protected engineUpdateOne(_value: byte): void {
    throw new AbstractMethodError(`${this.getClass().getName()}.engineUpdate(byte)`);
  }

  /** @javaName engineUpdate */
  protected engineUpdateRange(_bytes: Int8Array, _offset: int, _count: int): void {
    throw new AbstractMethodError(`${this.getClass().getName()}.engineUpdate(byte[], int, int)`);
  }

  /** @javaName engineUpdate */
  protected engineUpdateBuffer(source: ByteBuffer): void {
    if (source.hasArray()) {
      if (source.hasRemaining()) this.engineUpdateRange(...source["~bytes"](), source.remaining());
      source.position(source.limit());
      return;
    }
    // A subclass must not get at the bytes of a buffer that hides them.
    const copy = new Int8Array(Math.min(source.remaining(), COPY_SIZE));
    while (source.hasRemaining()) {
      const count = Math.min(source.remaining(), copy.length);
      source.get(copy, 0, count);
      this.engineUpdateRange(copy, 0, count);
    }
  }

  /** @entry */
  protected engineDigest(): Int8Array;
  protected engineDigest(target: Int8Array, offset: int, count: int): int;
  protected engineDigest(target?: Int8Array, offset: int = 0, count: int = 0): Int8Array | int {
    return target === undefined ? this.engineFinishDigest() : this.engineDigestInto(target, offset, count);
  }

  /** @javaName engineDigest */
  protected engineFinishDigest(): Int8Array {
    throw new AbstractMethodError(`${this.getClass().getName()}.engineDigest()`);
  }

  /** @javaName engineDigest */
  protected engineDigestInto(target: Int8Array, offset: int, count: int): int {
    const hash = this.engineFinishDigest();
    if (count < hash.length) throw new DigestException("partial digests not returned");
    if (target.length - offset < hash.length)
      throw new DigestException("insufficient space in the output buffer to store the digest");
    arraycopy(hash, 0, target, offset, hash.length);
    return hash.length;
  }

  protected abstract engineReset(): void;

  override clone(): Reference {
    if (!("~cloneable" in this.constructor)) throw new CloneNotSupportedException();
    return super.clone();
  }
}
