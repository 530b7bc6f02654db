import { JavaInterface } from "../../../conversion/interfaces";
import type { int, long } from "../../../primitives";
import { AbstractMethodError } from "../../lang/errors";
import { nonNull } from "../../lang/nonNull";
import type { ByteBuffer } from "../../nio/ByteBuffer";

/** A checksum of bytes. A class that has some forms of `update` passes the others to `Checksum.prototype.update`. */
export abstract class Checksum extends JavaInterface {
  protected static override readonly "~name": string = "java.util.zip.Checksum";

  update(value: int): void;
  update(bytes: Int8Array | null): void;
  update(bytes: Int8Array | null, offset: int, count: int): void;
  update(buffer: ByteBuffer | null): void;
  update(source: int | Int8Array | ByteBuffer | null, offset?: int): void {
    if (typeof source === "number" || offset !== undefined)
      throw new AbstractMethodError(`${this.getClass().getName()}.update`);
    if (source instanceof Int8Array) return this.update(source, 0, source.length);
    const [bytes, start] = nonNull(source)["~bytes"]();
    if (source!.hasRemaining()) this.update(bytes, start, source!.remaining());
    source!.position(source!.limit());
  }

  abstract getValue(): long;
  abstract reset(): void;
}
