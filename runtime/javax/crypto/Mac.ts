import { isOutside } from "../../java/io/bounds";
import { arraycopy } from "../../java/lang/arraycopy";
import { JavaObject } from "../../java/lang/Object";
import { IllegalArgumentException, IllegalStateException } from "../../java/lang/Throwable";
import type { ByteBuffer } from "../../java/nio/ByteBuffer";
import {
  GeneralSecurityException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  ProviderException,
} from "../../java/security/exceptions";
import type { BlockHash } from "../../java/security/hashes/BlockHash";
import { hashNamed } from "../../java/security/hashes/byName";
import type { Key } from "../../java/security/Key";
import { serviceOf } from "../../java/security/providers";
import type { AlgorithmParameterSpec } from "../../java/security/spec/index";
import { drain } from "../../java/util/zip/Checksum";
import type { byte, int, Reference } from "../../primitives";
import { SecretKey } from "./SecretKey";

/** A result does not fit in the array that was given for it. */
export class ShortBufferException extends GeneralSecurityException {
  protected static override readonly "~name": string = "javax.crypto.ShortBufferException";
}

function hashOfHmac(algorithm: string): BlockHash | undefined {
  const name = /^Hmac(MD5|SHA\d.*)$/i.exec(algorithm)?.[1];
  return name ? hashNamed(name)?.[1] : undefined;
}

/** An HMAC (RFC 2104) with MD5, SHA-1, SHA-2 or SHA-3. */
export class Mac extends JavaObject {
  protected static override readonly "~name": string = "javax.crypto.Mac";
  protected static readonly "~cloneable": boolean = true;

  readonly #algorithm: string;
  readonly #hash: BlockHash;
  /** As long as a block of the hash. */
  #key: Int8Array | undefined;
  /** Whether the hash has had the key, which it gets with the first input. */
  #hasBegun = false;
  /** The JVM chooses a provider on first use. A key that suits none leaves none to choose from. */
  #provider: "open" | "chosen" | "none";

  private constructor(algorithm: string, hash: BlockHash, isProviderChosen: boolean) {
    super();
    [this.#algorithm, this.#hash, this.#provider] = [algorithm, hash, isProviderChosen ? "chosen" : "open"];
  }

  static getInstance(algorithm: string | null): Mac;
  static getInstance(algorithm: string | null, provider: string | null): Mac;
  static getInstance(algorithm: string | null, provider?: string | null): Mac {
    return new Mac(algorithm!, serviceOf("Mac", algorithm, provider, hashOfHmac), provider !== undefined);
  }

  getAlgorithm(): string {
    return this.#algorithm;
  }

  getMacLength(): int {
    this.#chooseProvider();
    return this.#hash.size;
  }

  init(key: Key | null): void;
  init(key: Key | null, parameters: AlgorithmParameterSpec | null): void;
  init(key: Key | null, parameters: AlgorithmParameterSpec | null = null): void {
    const isSecret = key instanceof SecretKey;
    if (this.#provider === "open") this.#provider = isSecret && key.getFormat() === "RAW" ? "chosen" : "none";
    if (this.#provider === "none")
      throw new InvalidKeyException(
        `No installed provider supports this key: ${key?.getClass().getName() ?? "(null)"}`,
      );
    if (parameters) throw new InvalidAlgorithmParameterException("HMAC does not use parameters");
    if (!isSecret) throw new InvalidKeyException("Secret key expected");
    const bytes = key.getEncoded();
    if (!bytes) throw new InvalidKeyException("Missing key data");
    const hash = this.#hash;
    const isLong = bytes.length > hash.blockSize;
    // As on the JVM, a message that was never finished goes into the hash of a long key.
    if (isLong) hash.update(bytes, 0, bytes.length);
    this.#key = new Int8Array(hash.blockSize);
    this.#key.set(isLong ? hash.finish() : bytes);
    this.reset();
  }

  #hashKey(pad: int): void {
    this.#hash.update(
      this.#key!.map((byte) => byte ^ pad),
      0,
      this.#hash.blockSize,
    );
  }

  #inner(): BlockHash {
    if (!this.#hasBegun) this.#hashKey(0x36);
    this.#hasBegun = true;
    return this.#hash;
  }

  #chooseProvider(): void {
    if (this.#provider === "none") throw new ProviderException("Could not construct MacSpi instance");
    this.#provider = "chosen";
  }

  #checkReady(): void {
    this.#chooseProvider();
    if (!this.#key) throw new IllegalStateException("MAC not initialized");
  }

  update(value: byte): void;
  update(bytes: Int8Array | null): void;
  update(bytes: Int8Array | null, offset: int, count: int): void;
  update(buffer: ByteBuffer | null): void;
  update(source: byte | Int8Array | ByteBuffer | null, offset: int = 0, count?: int): void {
    if (typeof source === "number") return this.update(Int8Array.of(source));
    if (source && !ArrayBuffer.isView(source)) return this.updateBuffer(source);
    this.#checkReady();
    if (!source) return;
    if (isOutside(offset, (count ??= source.length), source.length))
      throw new IllegalArgumentException("Bad arguments");
    this.#inner().update(source, offset, count);
  }

  /** @javaName update */
  updateBuffer(buffer: ByteBuffer | null): void {
    this.#checkReady();
    if (!buffer) throw new IllegalArgumentException("Buffer must not be null");
    const hash = this.#inner();
    drain(buffer, (bytes, offset, count) => hash.update(bytes, offset, count));
  }

  /** Finishes, after taking any last bytes, and starts afresh with the same key. With an offset it stores the code. */
  doFinal(): Int8Array;
  doFinal(lastBytes: Int8Array | null): Int8Array;
  doFinal(target: Int8Array | null, offset: int): void;
  doFinal(bytes: Int8Array | null = null, offset?: int): Int8Array | void {
    const hash = this.#hash;
    this.update(offset === undefined ? bytes : null);
    if (offset !== undefined) {
      if (!bytes || offset + hash.size > bytes.length)
        throw new ShortBufferException("Cannot store MAC in output buffer");
      return arraycopy(this.doFinal(), 0, bytes, offset, hash.size);
    }
    const inner = this.#inner().finish();
    this.#hashKey(0x5c);
    hash.update(inner, 0, inner.length);
    const code = hash.finish();
    this.reset();
    return code;
  }

  reset(): void {
    this.#chooseProvider();
    this.#hash.reset();
    this.#hasBegun = false;
  }

  override clone(): Reference {
    this.#chooseProvider();
    const copy = new Mac(this.#algorithm, this.#hash.copy(), true);
    [copy.#key, copy.#hasBegun] = [this.#key, this.#hasBegun];
    return copy;
  }
}
