import type { int, long } from "../../../primitives";
import type { OpenFile } from "../../io/host/OpenFile";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Set as JavaSet } from "../../util/Set";
import type { ByteBuffer } from "../ByteBuffer";
import { type Access, type OpenOptions, openFile, optionNames } from "../file/openFile";
import type { OpenOption } from "../file/options";
import type { Path } from "../file/Path";
import { ClosedChannelException, NonReadableChannelException, NonWritableChannelException } from "./exceptions";
import { SeekableByteChannel } from "./interfaces";

export function whileChannelOpen(file: OpenFile): OpenFile {
  if (file.isClosed) throw new ClosedChannelException();
  return file;
}

function checkPosition(position: long | undefined): void {
  if (position !== undefined && position < 0n) throw new IllegalArgumentException("Negative position");
}

/** Moves bytes between buffers and a file. It shares its position with the stream that gave it. */
export class FileChannel extends JavaObject implements SeekableByteChannel {
  protected static override readonly "~name": string = "java.nio.channels.FileChannel";
  static {
    SeekableByteChannel.mark(this);
  }

  /** For the runtime's own use: call `getChannel`. */
  constructor(
    private readonly file: OpenFile,
    private readonly access: Access,
  ) {
    super();
  }

  /** Without options, the file is opened for reading. */
  static open(path: Path | null, ...options: OpenOption[]): FileChannel;
  static open(path: Path | null, options: JavaSet<OpenOption> | null, ...attributes: never[]): FileChannel;
  static open(path: Path | null, ...options: OpenOptions): FileChannel {
    const names = optionNames(options);
    const writes = names.includes("WRITE") || names.includes("APPEND");
    const access = !writes ? "read" : names.includes("READ") ? "both" : "write";
    return new FileChannel(openFile(path, names, access), access);
  }

  /** Runs a transfer at the file's position, or at another without moving that. */
  private at(position: long | undefined, transfer: () => int): int {
    if (position === undefined) return transfer();
    const saved = this.file.position;
    this.file.position = Number(position);
    try {
      return transfer();
    } finally {
      this.file.position = saved;
    }
  }

  private checkWritable(): void {
    if (this.access === "read") throw new NonWritableChannelException();
  }

  /** Returns the number of bytes read; -1 at the end. */
  read(target: ByteBuffer | null): int;
  read(target: ByteBuffer | null, position: long): int;
  read(target: ByteBuffer | null, position?: long): int {
    checkPosition(position);
    whileChannelOpen(this.file);
    if (this.access === "write") throw new NonReadableChannelException();
    const buffer = nonNull(target);
    if (buffer.isReadOnly()) throw new IllegalArgumentException("Read-only buffer");
    const size = this.at(position, () => this.file.read(...buffer["~bytes"](), buffer.remaining()));
    if (size > 0) buffer.position(buffer.position() + size);
    return size;
  }

  /** Writes all that remains. */
  write(source: ByteBuffer | null): int;
  write(source: ByteBuffer | null, position: long): int;
  write(source: ByteBuffer | null, position?: long): int {
    checkPosition(position);
    whileChannelOpen(this.file);
    this.checkWritable();
    const buffer = nonNull(source);
    return this.at(position, () => {
      const size = buffer.remaining();
      this.file.write(...buffer["~bytes"](), size);
      buffer.position(buffer.limit());
      return size;
    });
  }

  position(): long;
  position(position: long): this;
  position(position?: long): long | this {
    const file = whileChannelOpen(this.file);
    if (position === undefined) return BigInt(file.isSeekable ? file.position : file.size());
    if (position < 0n) throw new IllegalArgumentException();
    file.position = Number(position);
    return this;
  }

  size(): long {
    return BigInt(whileChannelOpen(this.file).size());
  }

  /** Never makes the file longer. */
  truncate(size: long): this {
    const file = whileChannelOpen(this.file);
    if (size < 0n) throw new IllegalArgumentException("Negative size");
    this.checkWritable();
    if (size < file.size()) file.use((fs, fd) => fs.ftruncateSync(fd, Number(size)));
    file.position = Math.min(file.position, Number(size));
    return this;
  }

  force(_metadata: boolean): void {
    whileChannelOpen(this.file).use((fs, fd) => fs.fsyncSync(fd));
  }

  isOpen(): boolean {
    return !this.file.isClosed;
  }

  close(): void {
    this.file.close();
  }
}
