import { ArrayIndexOutOfBoundsException } from "../../../java/lang/exceptions";
import { JavaObject } from "../../../java/lang/Object";
import { hashCode } from "../../../java/lang/strings/equality";
import { IllegalArgumentException } from "../../../java/lang/Throwable";
import { KeySpec } from "../../../java/security/spec/index";
import type { int, Reference } from "../../../primitives";
import { SecretKey } from "../SecretKey";

const standardName = (algorithm: string): string => algorithm.toLowerCase().replace(/^tripledes$/, "desede");

/** A key that is just its bytes. */
export class SecretKeySpec extends JavaObject {
  protected static override readonly "~name": string = "javax.crypto.spec.SecretKeySpec";
  static {
    KeySpec.mark(this);
    SecretKey.mark(this);
  }

  readonly #bytes: Int8Array;
  readonly #algorithm: string;

  constructor(key: Int8Array | null, algorithm: string | null);
  constructor(key: Int8Array | null, offset: int, count: int, algorithm: string | null);
  constructor(key: Int8Array | null, ...rest: [string | null] | [int, int, string | null]) {
    super();
    const [offset, count, algorithm] = rest.length === 1 ? [0, key?.length ?? 0, rest[0]] : rest;
    if (!key || algorithm === null) throw new IllegalArgumentException("Missing argument");
    if (key.length === 0) throw new IllegalArgumentException("Empty key");
    if (offset < 0) throw new ArrayIndexOutOfBoundsException("offset is negative");
    if (count < 0) throw new ArrayIndexOutOfBoundsException("len is negative");
    if (offset + count > key.length) throw new IllegalArgumentException("Invalid offset/length combination");
    [this.#bytes, this.#algorithm] = [key.slice(offset, offset + count), algorithm];
  }

  getAlgorithm(): string {
    return this.#algorithm;
  }

  getFormat(): string {
    return "RAW";
  }

  getEncoded(): Int8Array {
    return this.#bytes.slice();
  }

  /** Looks at every byte, wherever the first difference is. */
  override equals(other: Reference | null): boolean {
    if (!(other instanceof SecretKey) || standardName(other.getAlgorithm()!) !== standardName(this.#algorithm))
      return false;
    const bytes = other.getEncoded();
    return (
      !!bytes &&
      this.#bytes.reduce((bits, byte, at) => bits | (byte ^ bytes[at]), this.#bytes.length ^ bytes.length) === 0
    );
  }

  override hashCode(): int {
    return this.#bytes.reduce((sum, byte, at) => (sum + byte * at) | 0, 0) ^ hashCode(standardName(this.#algorithm));
  }
}
export interface SecretKeySpec extends SecretKey {}
