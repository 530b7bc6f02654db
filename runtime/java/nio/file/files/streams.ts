import type { int, long } from "../../../../primitives";
import { checkRange, checkRangeBriefly, clamp } from "../../../io/bounds";
import type { OpenFile } from "../../../io/host/OpenFile";
import { InputStream } from "../../../io/InputStream";
import { OutputStream } from "../../../io/OutputStream";
import { UnsupportedOperationException } from "../../../lang/exceptions";
import { IllegalArgumentException } from "../../../lang/Throwable";
import type { Set as JavaSet } from "../../../util/Set";
import { FileChannel, whileChannelOpen } from "../../channels/FileChannel";
import type { SeekableByteChannel } from "../../channels/interfaces";
import { openFile, type OpenOptions } from "../openFile";
import type { OpenOption } from "../options";
import type { Path } from "../Path";

class ChannelInput extends InputStream {
  constructor(private readonly file: OpenFile) {
    super();
  }

  protected override "~read"(): int {
    return whileChannelOpen(this.file).readByte();
  }

  protected override "~readRange"(bytes: Int8Array, offset: int, count: int): int {
    checkRange(offset, count, bytes.length);
    return count && whileChannelOpen(this.file).read(bytes, offset, count);
  }

  override available(): int {
    return whileChannelOpen(this.file).available();
  }

  override skip(count: long): long {
    const file = whileChannelOpen(this.file);
    return BigInt(file.skip(clamp(count, 0 - file.position, count > 0n ? file.size() - file.position : 0)));
  }

  override close(): void {
    this.file.close();
  }
}

class ChannelOutput extends OutputStream {
  constructor(private readonly file: OpenFile) {
    super();
  }

  protected override "~write"(value: int): void {
    this.write(Int8Array.of(value));
  }

  protected override "~writeRange"(bytes: Int8Array, offset: int, count: int): void {
    checkRangeBriefly(offset, count, bytes.length);
    if (count > 0) whileChannelOpen(this.file).write(bytes, offset, count);
  }

  override close(): void {
    this.file.close();
  }
}

export function newInputStream(path: Path | null, ...options: OpenOption[]): InputStream {
  const names = options.map(String);
  const refused = names.find((name) => name === "APPEND" || name === "WRITE");
  if (refused) throw new UnsupportedOperationException(`'${refused}' not allowed`);
  return new ChannelInput(openFile(path, names, "read"));
}

/** Without options, the file is created or emptied. */
export function newOutputStream(path: Path | null, ...options: OpenOption[]): OutputStream {
  const names = options.length === 0 ? ["CREATE", "TRUNCATE_EXISTING"] : options.map(String);
  if (names.includes("READ")) throw new IllegalArgumentException("READ not allowed");
  return new ChannelOutput(openFile(path, names, "write"));
}

/** Without options, the file is opened for reading. */
export function newByteChannel(path: Path | null, ...options: OpenOption[]): SeekableByteChannel;
export function newByteChannel(
  path: Path | null,
  options: JavaSet<OpenOption> | null,
  ...attributes: never[]
): SeekableByteChannel;
export function newByteChannel(path: Path | null, ...options: OpenOptions): SeekableByteChannel {
  return FileChannel.open(path, ...(options as OpenOption[]));
}
