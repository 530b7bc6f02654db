import type { int, long } from "../../primitives";
import { FileChannel } from "../nio/channels/FileChannel";
import type { File } from "./File";
import { descriptorOf, type FileDescriptor } from "./FileDescriptor";
import type { OpenFile } from "./host/OpenFile";
import { InputStream } from "./InputStream";

/** Reads a file, on Node.js. */
export class FileInputStream extends InputStream {
  protected static override readonly "~name": string = "java.io.FileInputStream";

  readonly #descriptor: FileDescriptor;
  readonly #file: OpenFile;
  #channel: FileChannel | undefined;

  constructor(name: string | null);
  constructor(file: File | null);
  constructor(descriptor: FileDescriptor | null);
  constructor(source: string | File | FileDescriptor | null) {
    super();
    this.#descriptor = descriptorOf(source, (flags) => flags.O_RDONLY);
    this.#file = this.#descriptor["~file"];
  }

  protected override "~read"(): int {
    return this.#file.readByte();
  }

  protected override "~readRange"(bytes: Int8Array, offset: int, count: int): int {
    return this.#file.read(bytes, offset, count);
  }

  override skip(count: long): long {
    return BigInt(this.#file.skip(Number(count)));
  }

  override available(): int {
    return this.#file.available();
  }

  getChannel(): FileChannel {
    return (this.#channel ??= new FileChannel(this.#file, "read"));
  }

  getFD(): FileDescriptor {
    return this.#descriptor;
  }

  override close(): void {
    this.#file.close();
  }
}
