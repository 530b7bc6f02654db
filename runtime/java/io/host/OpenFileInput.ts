import type { int, long } from "../../../primitives";
import { nonNull } from "../../lang/nonNull";
import { InputStream } from "../InputStream";
import type { OpenFile } from "./OpenFile";

/** `FileInputStream` without names and channels, which `System.in` does not need. */
export class OpenFileInput extends InputStream {
  protected readonly "~file": OpenFile;

  constructor(file: OpenFile) {
    super();
    this["~file"] = file;
  }

  override readOne(): int {
    return this["~file"].readByte();
  }

  override readRange(bytes: Int8Array | null, offset: int, count: int): int {
    return this["~file"].read(nonNull(bytes), offset, count);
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
