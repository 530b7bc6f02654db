import type { int } from "../../primitives";
import { FilterInputStream } from "../io/FilterInputStream";
import { FilterOutputStream } from "../io/FilterOutputStream";
import type { InputStream } from "../io/InputStream";
import type { OutputStream } from "../io/OutputStream";
import type { MessageDigest } from "./MessageDigest";

/** Adds what it reads to a digest. */
export class DigestInputStream extends FilterInputStream {
  protected static override readonly "~name": string = "java.security.DigestInputStream";

  protected digest: MessageDigest;
  #isOn = true;

  constructor(source: InputStream | null, digest: MessageDigest | null) {
    super(source);
    this.digest = digest!;
  }

  override readOne(): int {
    const value = this.in.readOne();
    if (this.#isOn && value !== -1) this.digest.updateOne(value as number);
    return value;
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    const size = this.in.readRange(bytes, offset, count);
    if (this.#isOn && size !== -1) this.digest.updateRange(bytes, offset, size);
    return size;
  }

  getMessageDigest(): MessageDigest {
    return this.digest;
  }

  setMessageDigest(digest: MessageDigest | null): void {
    this.digest = digest!;
  }

  on(isOn: boolean): void {
    this.#isOn = isOn;
  }

  override toString(): string {
    return `[Digest Input Stream] ${this.digest.toString()}`;
  }
}

/** Adds what it writes to a digest. */
export class DigestOutputStream extends FilterOutputStream {
  protected static override readonly "~name": string = "java.security.DigestOutputStream";

  protected digest: MessageDigest;
  #isOn = true;

  constructor(target: OutputStream | null, digest: MessageDigest | null) {
    super(target);
    this.digest = digest!;
  }

  override writeOne(value: int): void {
    this.out.writeOne(value);
    if (this.#isOn) this.digest.updateOne(value as number);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.out.writeRange(bytes, offset, count);
    if (this.#isOn) this.digest.updateRange(bytes, offset, count);
  }

  getMessageDigest(): MessageDigest {
    return this.digest;
  }

  setMessageDigest(digest: MessageDigest | null): void {
    this.digest = digest!;
  }

  on(isOn: boolean): void {
    this.#isOn = isOn;
  }

  override toString(): string {
    return `[Digest Output Stream] ${this.digest.toString()}`;
  }
}
