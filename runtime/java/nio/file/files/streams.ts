import type { InputStream } from "../../../io/InputStream";
import type { OutputStream } from "../../../io/OutputStream";
import { UnsupportedOperationException } from "../../../lang/exceptions";
import { IllegalArgumentException } from "../../../lang/Throwable";
import type { Set as JavaSet } from "../../../util/Set";
import { ChannelInput, ChannelOutput } from "../../channels/adapters";
import { FileChannel } from "../../channels/FileChannel";
import type { SeekableByteChannel } from "../../channels/interfaces";
import type { Attributes } from "../attribute/FileAttribute";
import { openFile, type OpenOptions } from "../openFile";
import type { OpenOption } from "../options";
import type { Path } from "../Path";

export function newInputStream(path: Path | null, ...options: OpenOption[]): InputStream {
  const names = options.map(String);
  const refused = names.find((name) => name === "APPEND" || name === "WRITE");
  if (refused) throw new UnsupportedOperationException(`'${refused}' not allowed`);
  return new ChannelInput(new FileChannel(openFile(path, names, "read"), "read"));
}

/** Without options, the file is created or emptied. */
export function newOutputStream(path: Path | null, ...options: OpenOption[]): OutputStream {
  const names = options.length === 0 ? ["CREATE", "TRUNCATE_EXISTING"] : options.map(String);
  if (names.includes("READ")) throw new IllegalArgumentException("READ not allowed");
  return new ChannelOutput(new FileChannel(openFile(path, names, "write"), "write"));
}

/** Without options, the file is opened for reading. */
export function newByteChannel(path: Path | null, ...options: OpenOption[]): SeekableByteChannel;
export function newByteChannel(
  path: Path | null,
  options: JavaSet<OpenOption> | null,
  ...attributes: Attributes
): SeekableByteChannel;
export function newByteChannel(path: Path | null, ...options: OpenOptions): SeekableByteChannel {
  return FileChannel.open(path, ...(options as OpenOption[]));
}
