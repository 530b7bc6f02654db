import type { int, long } from "../../../primitives";
import { checkRange } from "../../io/bounds";
import type { OpenFile } from "../../io/host/OpenFile";
import { nonNull } from "../../lang/nonNull";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import type { Set as JavaSet } from "../../util/Set";
import { ByteBuffer } from "../ByteBuffer";
import type { Attributes } from "../file/attribute/FileAttribute";
import { type Access, type OpenOptions, openFile, splitOptions } from "../file/openFile";
import { type OpenOption, withOptions } from "../file/options";
import type { Path } from "../file/Path";
import { ClosedChannelException, NonReadableChannelException, NonWritableChannelException } from "./exceptions";
import { type ReadableByteChannel, SeekableByteChannel, type WritableByteChannel } from "./interfaces";

function whileChannelOpen(file: OpenFile): OpenFile {
  if (file.isClosed) throw new ClosedChannelException();
  return file;
}

function checkPosition(position: long | undefined): void {
  if (position !== undefined && position < 0n) throw new IllegalArgumentException("Negative position");
}

function buffersIn(buffers: ByteBuffer[], offset: int = 0, count: int = buffers.length): ByteBuffer[] {
  checkRange(offset, count, buffers.length);
  return buffers.slice(offset, offset + count);
}

/** Copies up to `limit` bytes, and stops when either side has no more or takes less. */
function pump(
  limit: long,
  read: (buffer: ByteBuffer, done: long) => int,
  write: (buffer: ByteBuffer, done: long) => int,
): long {
  const buffer = ByteBuffer.allocate(limit < 8192n ? Number(limit) : 8192);
  let done = 0n;
  while (done < limit) {
    const count = read(buffer.clear().limit(Math.min(Number(limit - done), buffer.capacity())), done);
    if (count <= 0) break;
    const written = write(buffer.flip(), done);
    done += BigInt(written);
    if (written < count) break;
  }
  return done;
}

export interface FileChannel {
  /** @entry */
  position(): long;
  position(position: long): this;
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
  static open(path: Path | null, options: JavaSet<OpenOption> | null, ...attributes: Attributes): FileChannel;
  static open(path: Path | null, ...options: OpenOptions): FileChannel {
    const [names, mode] = splitOptions(options);
    const writes = names.includes("WRITE") || names.includes("APPEND");
    const access = !writes ? "read" : names.includes("READ") ? "both" : "write";
    return new FileChannel(openFile(path, names, access, mode), access);
  }

  /** @javaName open */
  static openArray(path: Path | null, options: OpenOption[] | null): FileChannel;
  static openArray(path: Path | null, options: JavaSet<OpenOption> | null, attributes: Attributes | null): FileChannel;
  static openArray(...args: unknown[]): FileChannel {
    return withOptions(FileChannel.open, args);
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

  private checkReadable(): void {
    if (this.access === "write") throw new NonReadableChannelException();
  }

  private checkWritable(): void {
    if (this.access === "read") throw new NonWritableChannelException();
  }

  /** Returns the number of bytes read; -1 at the end. */
  read(target: ByteBuffer | null): int;
  read(target: ByteBuffer | null, position: long): int;
  read(targets: ByteBuffer[]): long;
  read(targets: ByteBuffer[], offset: int, count: int): long;
  read(target: ByteBuffer | ByteBuffer[] | null, at?: long | int, count?: int): int | long {
    if (!Array.isArray(target)) return this.readOne(target, at as long | undefined);
    const buffers = buffersIn(target, at as int | undefined, count);
    whileChannelOpen(this.file);
    this.checkReadable();
    const sizes = buffers.map((buffer) => this.readOne(buffer));
    const total = sizes.reduce((sum, size) => sum + Math.max(size, 0), 0);
    return BigInt(total || Math.min(0, ...sizes));
  }

  private readOne(target: ByteBuffer | null, position?: long): int {
    checkPosition(position);
    whileChannelOpen(this.file);
    this.checkReadable();
    const buffer = nonNull(target);
    if (buffer.isReadOnly()) throw new IllegalArgumentException("Read-only buffer");
    const size = this.at(position, () => this.file.read(...buffer["~bytes"](), buffer.remaining()));
    if (size > 0) buffer.position(buffer.position() + size);
    return size;
  }

  /** Writes all that remains. */
  write(source: ByteBuffer | null): int;
  write(source: ByteBuffer | null, position: long): int;
  write(sources: ByteBuffer[]): long;
  write(sources: ByteBuffer[], offset: int, count: int): long;
  write(source: ByteBuffer | ByteBuffer[] | null, at?: long | int, count?: int): int | long {
    if (!Array.isArray(source)) return this.writeOne(source, at as long | undefined);
    const buffers = buffersIn(source, at as int | undefined, count);
    whileChannelOpen(this.file);
    this.checkWritable();
    return BigInt(buffers.reduce((sum, buffer) => sum + this.writeOne(buffer), 0));
  }

  private writeOne(source: ByteBuffer | null, position?: long): int {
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

  /** Leaves this channel's position as it is. */
  transferTo(position: long, count: long, target: WritableByteChannel | null): long {
    whileChannelOpen(this.file);
    if (!nonNull(target).isOpen()) throw new ClosedChannelException();
    this.checkReadable();
    if (target instanceof FileChannel) target.checkWritable();
    if (position < 0n || count < 0n) throw new IllegalArgumentException();
    const left = this.size() - position;
    if (left <= 0n) return 0n;
    return pump(
      count < left ? count : left,
      (buffer, done) => this.readOne(buffer, position + done),
      (buffer) => target!.write(buffer),
    );
  }

  /** Leaves this channel's position as it is. Nothing is written to a position beyond the end. */
  transferFrom(source: ReadableByteChannel | null, position: long, count: long): long {
    whileChannelOpen(this.file);
    if (!nonNull(source).isOpen()) throw new ClosedChannelException();
    this.checkWritable();
    if (position < 0n || count < 0n) throw new IllegalArgumentException();
    if (position > this.size()) return 0n;
    return pump(
      count,
      (buffer) => source!.read(buffer),
      (buffer, done) => this.writeOne(buffer, position + done),
    );
  }

  /** @javaName position */
  currentPosition(): long {
    const file = whileChannelOpen(this.file);
    return BigInt(file.isSeekable ? file.position : file.size());
  }

  /** @javaName position */
  moveTo(position: long): this {
    const file = whileChannelOpen(this.file);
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
