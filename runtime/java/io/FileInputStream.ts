import { FileChannel } from "../nio/channels/FileChannel";
import type { File } from "./File";
import { descriptorOf, type FileDescriptor } from "./FileDescriptor";
import { OpenFileInput } from "./host/OpenFileInput";

/** Reads a file, on Node.js. */
export class FileInputStream extends OpenFileInput {
  protected static override readonly "~name": string = "java.io.FileInputStream";

  readonly #descriptor: FileDescriptor;
  #channel: FileChannel | undefined;

  constructor(name: string | null);
  constructor(file: File | null);
  constructor(descriptor: FileDescriptor | null);
  constructor(source: string | File | FileDescriptor | null) {
    const descriptor = descriptorOf(source, (flags) => flags.O_RDONLY);
    super(descriptor["~file"]);
    this.#descriptor = descriptor;
  }

  getChannel(): FileChannel {
    return (this.#channel ??= new FileChannel(this["~file"], "read"));
  }

  getFD(): FileDescriptor {
    return this.#descriptor;
  }
}
