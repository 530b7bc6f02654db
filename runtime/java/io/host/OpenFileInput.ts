import type { int, long } from "../../../primitives";
import { InputStream } from "../InputStream";
import type { OpenFile } from "./OpenFile";

/** `FileInputStream` without names and channels, which `System.in` does not need. */
export class OpenFileInput extends InputStream {
  protected readonly "~file": OpenFile;

  constructor(file: OpenFile) {
    super();
    this["~file"] = file;
  }

  protected override "~read"(): int {
    return this["~file"].readByte();
  }

  protected override "~readRange"(bytes: Int8Array, offset: int, count: int): int {
    return this["~file"].read(bytes, offset, count);
  }

  override skip(count: long): long {
    return BigInt(this["~file"].skip(Number(count)));
  }

  override available(): int {
    return this["~file"].available();
  }

  override close(): void {
    this["~file"].close();
  }
}
