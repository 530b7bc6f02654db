import { declareEntries } from "../../../conversion/entries";
import { JavaInterface } from "../../../conversion/interfaces";
import type { int, long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import type { ByteBuffer } from "../../nio/ByteBuffer";

/** A checksum of bytes. */
export abstract class Checksum extends JavaInterface {
  protected static override readonly "~name": string = "java.util.zip.Checksum";

  static {
    declareEntries(this, { update: ["updateOne", "updateAll", "updateRange", "updateBuffer"] });
  }

  /** @entry */
  update(value: int): void;
  update(bytes: Int8Array | null): void;
  update(bytes: Int8Array | null, offset: int, count: int): void;
  update(buffer: ByteBuffer | null): void;
  update(source: int | Int8Array | ByteBuffer | null, offset?: int, count?: int): void {
    if (typeof source === "number") return this.updateOne(source);
    if (offset !== undefined) return this.updateRange(source as Int8Array | null, offset, count!);
    return ArrayBuffer.isView(source) ? this.updateAll(source) : this.updateBuffer(source);
  }

  /** @javaName update */
  abstract updateOne(value: int): void;
  /** @javaName update */
  abstract updateRange(bytes: Int8Array | null, offset: int, count: int): void;

  /** @javaName update */
  updateAll(bytes: Int8Array | null): void {
    this.updateRange(bytes, 0, nonNull(bytes).length);
  }

  /** @javaName update */
  updateBuffer(buffer: ByteBuffer | null): void {
    drain(nonNull(buffer), (bytes, offset, count) => this.updateRange(bytes, offset, count));
  }

  abstract getValue(): long;
  abstract reset(): void;
}

/** Hands over what remains in a buffer, which then has nothing left. */
export function drain(buffer: ByteBuffer, take: (bytes: Int8Array, offset: int, count: int) => void): void {
  const [bytes, start] = buffer["~bytes"]();
  if (buffer.hasRemaining()) take(bytes, start, buffer.remaining());
  buffer.position(buffer.limit());
}
