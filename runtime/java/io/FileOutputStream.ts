import type { int } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { FileChannel } from "../nio/channels/FileChannel";
import type { File } from "./File";
import { descriptorOf, FileDescriptor } from "./FileDescriptor";
import type { OpenFile } from "./host/OpenFile";
import { OutputStream } from "./OutputStream";
import { StandardStream } from "./StandardStream";

/** Writes a file, on Node.js. */
export class FileOutputStream extends OutputStream {
  protected static override readonly "~name": string = "java.io.FileOutputStream";

  readonly #descriptor: FileDescriptor;
  /** Standard output and error take the way of `System.out`, so that they keep their order and work in a browser. */
  readonly #target: OpenFile | StandardStream;
  #channel: FileChannel | undefined;

  constructor(name: string | null);
  constructor(name: string | null, append: boolean);
  constructor(file: File | null);
  constructor(file: File | null, append: boolean);
  constructor(descriptor: FileDescriptor | null);
  constructor(target: string | File | FileDescriptor | null, append = false) {
    super();
    this.#descriptor = descriptorOf(
      target,
      (flags) => flags.O_WRONLY | flags.O_CREAT | (append ? flags.O_APPEND : flags.O_TRUNC),
    );
    const isStandard = target === FileDescriptor.out || target === FileDescriptor.err;
    this.#target = isStandard
      ? new StandardStream(target === FileDescriptor.out ? "stdout" : "stderr")
      : this.#descriptor["~file"];
  }

  override writeOne(value: int): void {
    this.#target.write(Int8Array.of(value), 0, 1);
  }

  override writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.#target.write(nonNull(bytes), offset, count);
  }

  getChannel(): FileChannel {
    return (this.#channel ??= new FileChannel(this.#descriptor["~file"], "write"));
  }

  getFD(): FileDescriptor {
    return this.#descriptor;
  }

  override close(): void {
    this.#target.close();
  }
}
