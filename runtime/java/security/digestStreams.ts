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

  protected override "~read"(): int {
    const value = this.in.read();
    if (this.#isOn && value !== -1) this.digest.update(value as number);
    return value;
  }

  protected override "~readRange"(bytes: Int8Array, offset: int, count: int): int {
    const size = this.in.read(bytes, offset, count);
    if (this.#isOn && size !== -1) this.digest.update(bytes, offset, size);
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

  protected override "~write"(value: int): void {
    this.out.write(value);
    if (this.#isOn) this.digest.update(value as number);
  }

  protected override "~writeRange"(bytes: Int8Array, offset: int, count: int): void {
    this.out.write(bytes, offset, count);
    if (this.#isOn) this.digest.update(bytes, offset, count);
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
