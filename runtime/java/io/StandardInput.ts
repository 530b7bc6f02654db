import type { int } from "../../primitives";
import { BufferedInputStream } from "./BufferedInputStream";
import { fileSystemIfAny } from "./host/fileSystem";
import { standardInput } from "./host/OpenFile";
import { OpenFileInput } from "./host/OpenFileInput";
import { InputStream } from "./InputStream";

/** What `System.in` is at the start. It opens on first use, so a program that only prints loads nothing for it. */
export class StandardInput extends InputStream {
  protected static override readonly "~name": string = "java.io.BufferedInputStream";

  #opened: InputStream | undefined;

  get #source(): InputStream {
    const open = (): InputStream =>
      fileSystemIfAny() ? new OpenFileInput(standardInput) : InputStream.nullInputStream();
    return (this.#opened ??= new BufferedInputStream(open()));
  }

  override readOne(): int {
    return this.#source.readOne();
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    return this.#source.readRange(bytes, offset, count);
  }

  override available(): int {
    return this.#source.available();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void {
    this.#source.mark(readLimit);
  }

  override reset(): void {
    this.#source.reset();
  }

  override close(): void {
    this.#source.close();
  }
}
