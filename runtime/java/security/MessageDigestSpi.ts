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

  protected engineGetDigestLength(): int {
    return 0;
  }

  /** A subclass has the first two forms, and passes the third to `super`. */
  protected engineUpdate(value: byte): void;
  protected engineUpdate(bytes: Int8Array, offset: int, count: int): void;
  protected engineUpdate(buffer: ByteBuffer): void;
  protected engineUpdate(source: byte | Int8Array | ByteBuffer): void {
    if (typeof source === "number" || source instanceof Int8Array)
      throw new AbstractMethodError(`${this.getClass().getName()}.engineUpdate`);
    if (source.hasArray()) {
      if (source.hasRemaining()) this.engineUpdate(...source["~bytes"](), source.remaining());
      source.position(source.limit());
      return;
    }
    // A subclass must not get at the bytes of a buffer that hides them.
    const copy = new Int8Array(Math.min(source.remaining(), COPY_SIZE));
    while (source.hasRemaining()) {
      const count = Math.min(source.remaining(), copy.length);
      source.get(copy, 0, count);
      this.engineUpdate(copy, 0, count);
    }
  }

  /** A subclass has the first form, and passes the second to `super`. */
  protected engineDigest(): Int8Array;
  protected engineDigest(target: Int8Array, offset: int, count: int): int;
  protected engineDigest(target?: Int8Array, offset: int = 0, count: int = 0): Int8Array | int {
    if (!target) throw new AbstractMethodError(`${this.getClass().getName()}.engineDigest()`);
    const hash = this.engineDigest();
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
